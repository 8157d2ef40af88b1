import java.io.*;
import java.lang.reflect.*;
import java.math.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.stream.*;
import org.joda.time.*;
import org.joda.time.field.*;
import org.joda.time.tz.Provider;

/**
 * Reads one expression a line, evaluates it on Joda-Time, and prints the answer. It is "?" where Joda-Time has no such
 * member, or cannot print the result. After a tab comes "gap", if it met a local time in one on the way.
 */
public class Joda {
  static final String[] PACKAGES = {"org.joda.time.", "org.joda.time.chrono.", "org.joda.time.format.",
      "org.joda.time.tz.", "java.util."};
  static final Set<String> KNOWN_ERRORS = Set.of("IllegalFieldValueException", "IllegalInstantException",
      "IllegalArgumentException", "ArithmeticException", "UnsupportedOperationException", "Throwable");
  static final Map<String, Class<?>> CLASSES = new HashMap<>();
  static String met;

  public static void main(String[] args) throws Exception {
    DateTimeZone.setProvider(new TableProvider(args[0]));
    DateTimeZone.setDefault(DateTimeZone.forID("America/Los_Angeles"));
    DateTimeUtils.setCurrentMillisFixed(Long.parseLong(args[1]));
    Locale.setDefault(Locale.US);
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    var out = new PrintStream(new BufferedOutputStream(System.out), false, StandardCharsets.UTF_8);
    for (String line; (line = in.readLine()) != null; ) {
      met = "";
      out.println(answer(line) + "\t" + met);
      // The caller may need this answer before it can ask the next question.
      if (!in.ready()) out.flush();
    }
    out.flush();
  }

  static String answer(String source) throws Exception {
    try {
      return show(new Joda(source).expression());
    } catch (NoSuchFieldException | RuntimeException e) {
      return "?";
    } catch (InvocationTargetException e) {
      Class<?> type = e.getCause().getClass();
      while (!KNOWN_ERRORS.contains(type.getSimpleName())) type = type.getSuperclass();
      return "!" + type.getSimpleName().replace("Exception", "Error");
    }
  }

  /** The same text as `show` in test/joda-answers/answer.js. */
  static String show(Object value) {
    if (value instanceof int[] ints) return show(Arrays.stream(ints).boxed().toArray());
    if (value instanceof Object[] items) return Arrays.stream(items).map(Joda::show).collect(Collectors.joining(","));
    if (value instanceof Double number) return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    if (value instanceof Date date) return "Date " + date.getTime();
    if (value instanceof ReadableInstant instant) return instant + " " + instant.getChronology();
    if (value instanceof ReadablePartial partial) return partial + " " + partial.getChronology();
    if (value instanceof Interval interval) return interval + " " + interval.getChronology();
    if (value instanceof ReadablePeriod period) return period + " " + period.getPeriodType();
    if (value instanceof AbstractReadableInstantFieldProperty property) return property + " " + property.get();
    if (value instanceof AbstractPartialFieldProperty property) return property + " " + property.get();
    return String.valueOf(value);
  }

  final String source;
  int at;

  Joda(String source) { this.source = source; }

  Object expression() throws Exception {
    Object value = primary();
    while (take(".")) {
      String name = word();
      Class<?> type = value instanceof Class<?> c ? c : value.getClass();
      if (!take("(")) {
        value = type.getField(name).get(null);
        continue;
      }
      List<Object> args = list(")");
      Method method = best(Arrays.stream(type.getMethods()).filter(m -> m.getName().equals(name)).toList(), args);
      method.setAccessible(true);
      value = method.invoke(value, convert(method, args));
    }
    return value;
  }

  Object primary() throws Exception {
    if (take("\"")) {
      int start = at;
      at = source.indexOf('"', at) + 1;
      return source.substring(start, at - 1);
    }
    if (take("[")) return list("]");
    String word = word();
    if (word.matches("-?\\d+")) return take(".") ? (Object) Double.valueOf(word + "." + word()) : Long.valueOf(word);
    if (word.equals("null")) return null;
    if (word.equals("true") || word.equals("false")) return Boolean.valueOf(word);
    if (!word.equals("new")) return CLASSES.computeIfAbsent(word, this::type);
    Class<?> type = CLASSES.computeIfAbsent(word(), this::type);
    take("(");
    List<Object> args = list(")");
    Constructor<?> constructor = best(List.of(type.getConstructors()), args);
    return constructor.newInstance(convert(constructor, args));
  }

  List<Object> list(String end) throws Exception {
    List<Object> args = new ArrayList<>();
    while (!take(end)) {
      Object value = expression();
      // A method's int result counts like a number in the question.
      args.add(value instanceof Integer n ? (Object) n.longValue() : value);
      take(",");
    }
    return args;
  }

  boolean take(String token) {
    while (source.startsWith(" ", at)) at++;
    if (!source.startsWith(token, at)) return false;
    at += token.length();
    return true;
  }

  String word() {
    take("");
    int start = at;
    while (at < source.length() && (Character.isJavaIdentifierPart(source.charAt(at)) || source.charAt(at) == '-')) at++;
    return source.substring(start, at);
  }

  Class<?> type(String name) {
    for (String prefix : PACKAGES) {
      try {
        return Class.forName(prefix + name);
      } catch (ClassNotFoundException e) {
        // Try the next package.
      }
    }
    throw new NoSuchElementException(name);
  }

  <T extends Executable> T best(List<T> overloads, List<Object> args) {
    return overloads.stream()
        .filter(o -> o.getParameterCount() == args.size() && cost(o, args) < 100)
        .min(Comparator.comparingInt(o -> cost(o, args)))
        .orElseThrow();
  }

  static int cost(Executable overload, List<Object> args) {
    int cost = 0;
    for (int i = 0; i < args.size(); i++) cost += cost(overload.getParameterTypes()[i], args.get(i));
    return cost;
  }

  static int cost(Class<?> type, Object arg) {
    if (arg instanceof Long n) return type == int.class && n == n.intValue() ? 0 : type == long.class ? 1 : 100;
    if (arg instanceof Double) return type == double.class ? 0 : 100;
    if (arg instanceof List) return type.isArray() ? 0 : 100;
    if (arg instanceof String name && type == RoundingMode.class) return name.matches("[A-Z_]+") ? 0 : 100;
    if (arg instanceof Boolean) return type == boolean.class ? 0 : 100;
    if (arg instanceof String && type == Locale.class) return 1;
    if (arg == null ? type.isPrimitive() : !type.isInstance(arg)) return 100;
    return type == Object.class ? 5 : arg == null && type == ReadablePartial.class ? 1 : 0;
  }

  static Object[] convert(Executable overload, List<Object> args) {
    Object[] values = args.toArray();
    for (int i = 0; i < values.length; i++) {
      Class<?> type = overload.getParameterTypes()[i];
      if (type == int.class) values[i] = ((Long) values[i]).intValue();
      if (type == RoundingMode.class) values[i] = RoundingMode.valueOf((String) values[i]);
      if (values[i] instanceof List<?> items) {
        values[i] = items.toArray((Object[]) Array.newInstance(type.getComponentType(), 0));
      }
      if (type == Locale.class && values[i] != null) values[i] = Locale.forLanguageTag((String) values[i]);
    }
    return values;
  }

  record Phase(int offset, String name) {}

  /** Gives Joda-Time the zones that zdump reported, in place of its own older ones. */
  static class TableProvider implements Provider {
    final Map<String, TableZone> zones = new TreeMap<>();

    TableProvider(String file) throws IOException {
      try (var in = new BufferedReader(new FileReader(file))) {
        in.lines().map(line -> line.split("\t")).forEach(row -> zones.computeIfAbsent(row[0], AmendedZone::new).phases.put(
            row[1].equals("-") ? Long.MIN_VALUE : Long.parseLong(row[1]),
            new Phase(Integer.parseInt(row[2]), row[3])));
      }
    }

    public DateTimeZone getZone(String id) { return id.equals("UTC") ? DateTimeZone.UTC : zones.get(id); }

    public Set<String> getAvailableIDs() {
      Set<String> ids = new TreeSet<>(zones.keySet());
      ids.add("UTC");
      return ids;
    }
  }

  static class TableZone extends DateTimeZone {
    static final long END_OF_TABLE = 7_258_118_400_000L;
    final TreeMap<Long, Phase> phases = new TreeMap<>();

    TableZone(String id) { super(id); }

    public int getOffset(long instant) {
      if (instant >= END_OF_TABLE) throw new IllegalStateException("the table ends in 2200");
      return phases.floorEntry(instant).getValue().offset();
    }

    public String getNameKey(long instant) { return phases.floorEntry(instant).getValue().name(); }
    public int getStandardOffset(long instant) { throw new IllegalStateException("the table has no standard offsets"); }
    public DateTimeZone getUncachedZone() { return this; }
    public boolean isFixed() { return phases.size() == 1; }
    public boolean equals(Object other) { return this == other; }

    public long nextTransition(long instant) {
      Long next = phases.higherKey(instant);
      return next == null ? instant : next;
    }

    public long previousTransition(long instant) {
      long start = phases.floorKey(instant);
      return start == Long.MIN_VALUE ? instant : start - 1;
    }
  }

  /** Follows this library's one rule from local time to instant: the earlier instant wins in every overlap. */
  static class AmendedZone extends TableZone {
    static final long TWO_DAYS = 2 * 86_400_000L;

    AmendedZone(String id) { super(id); }

    /** The offsets under which this local time exists, earliest instant first. */
    List<Integer> offsets(long local) {
      List<Integer> valid = phases.subMap(phases.floorKey(local - TWO_DAYS), local + TWO_DAYS).values().stream()
          .map(Phase::offset).distinct().filter(offset -> getOffset(local - offset) == offset)
          .sorted(Comparator.reverseOrder()).toList();
      if (valid.isEmpty()) met = "gap";
      return valid;
    }

    public int getOffsetFromLocal(long local) {
      List<Integer> valid = offsets(local);
      if (!valid.isEmpty()) return valid.get(0);
      long change = nextTransition(local - TWO_DAYS);
      while (change + getOffset(change) <= local) change = nextTransition(change);
      return getOffset(change - 1);
    }

    public long convertLocalToUTC(long local, boolean strict) {
      if (strict && offsets(local).isEmpty()) throw new IllegalInstantException(local, getID());
      return local - getOffsetFromLocal(local);
    }

    public long getMillisKeepLocal(DateTimeZone zone, long instant) {
      return zone == this ? instant : zone.convertLocalToUTC(convertUTCToLocal(instant), false);
    }

    public long adjustOffset(long instant, boolean later) {
      long local = convertUTCToLocal(instant);
      List<Integer> valid = offsets(local);
      return local - valid.get(later ? valid.size() - 1 : 0);
    }
  }
}
