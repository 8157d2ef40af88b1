import java.io.*;
import java.lang.reflect.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import org.joda.time.DateTimeZone;
import org.joda.time.IllegalInstantException;
import org.joda.time.tz.Provider;

/** Reads one expression a line, evaluates it on Joda-Time, and prints "expression TAB answer". */
public class Joda {
  static final String[] PACKAGES = {"org.joda.time.", "org.joda.time.chrono.", "org.joda.time.format."};
  static final Set<String> KNOWN_ERRORS = Set.of("IllegalFieldValueException", "IllegalInstantException",
      "IllegalArgumentException", "ArithmeticException", "UnsupportedOperationException", "Throwable");

  public static void main(String[] args) throws Exception {
    DateTimeZone.setProvider(new TableProvider(args[0]));
    DateTimeZone.setDefault(DateTimeZone.forID("America/Los_Angeles"));
    Locale.setDefault(Locale.US);
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    var out = new PrintStream(new BufferedOutputStream(System.out), false, StandardCharsets.UTF_8);
    for (String line; (line = in.readLine()) != null; ) {
      if (!line.isBlank()) out.println(line + "\t" + answer(line));
    }
    out.flush();
  }

  static String answer(String source) throws Exception {
    try {
      Object value = new Joda(source).expression();
      return value instanceof int[] ints ? Arrays.toString(ints).replaceAll("[\\[\\] ]", "") : String.valueOf(value);
    } catch (InvocationTargetException e) {
      Class<?> type = e.getCause().getClass();
      while (!KNOWN_ERRORS.contains(type.getSimpleName())) type = type.getSuperclass();
      return "!" + type.getSimpleName().replace("Exception", "Error");
    }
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
      List<Object> args = arguments();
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
    String word = word();
    if (word.matches("-?\\d+")) return Long.valueOf(word);
    if (word.equals("null")) return null;
    if (word.equals("true") || word.equals("false")) return Boolean.valueOf(word);
    if (!word.equals("new")) return type(word);
    Class<?> type = type(word());
    take("(");
    List<Object> args = arguments();
    Constructor<?> constructor = best(List.of(type.getConstructors()), args);
    return constructor.newInstance(convert(constructor, args));
  }

  List<Object> arguments() throws Exception {
    List<Object> args = new ArrayList<>();
    while (!take(")")) {
      args.add(expression());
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
    throw new IllegalStateException("no class '" + name + "' in: " + source);
  }

  <T extends Executable> T best(List<T> overloads, List<Object> args) {
    return overloads.stream()
        .filter(o -> o.getParameterCount() == args.size() && cost(o, args) < 100)
        .min(Comparator.comparingInt(o -> cost(o, args)))
        .orElseThrow(() -> new IllegalStateException("no overload before column " + at + " of: " + source));
  }

  static int cost(Executable overload, List<Object> args) {
    int cost = 0;
    for (int i = 0; i < args.size(); i++) cost += cost(overload.getParameterTypes()[i], args.get(i));
    return cost;
  }

  static int cost(Class<?> type, Object arg) {
    if (arg instanceof Long n) return type == int.class && n == n.intValue() ? 0 : type == long.class ? 1 : 100;
    if (arg instanceof Boolean) return type == boolean.class ? 0 : 100;
    if (arg instanceof String && type == Locale.class) return 1;
    if (arg == null ? type.isPrimitive() : !type.isInstance(arg)) return 100;
    return type == Object.class ? 5 : 0;
  }

  static Object[] convert(Executable overload, List<Object> args) {
    Object[] values = args.toArray();
    for (int i = 0; i < values.length; i++) {
      Class<?> type = overload.getParameterTypes()[i];
      if (type == int.class) values[i] = ((Long) values[i]).intValue();
      if (type == Locale.class && values[i] != null) values[i] = Locale.forLanguageTag((String) values[i]);
    }
    return values;
  }

  record Period(int offset, String name) {}

  /** Gives Joda-Time the zones that zdump reported, in place of its own older ones. */
  static class TableProvider implements Provider {
    final Map<String, TableZone> zones = new TreeMap<>();

    TableProvider(String file) throws IOException {
      try (var in = new BufferedReader(new FileReader(file))) {
        in.lines().map(line -> line.split("\t")).forEach(row -> zones.computeIfAbsent(row[0], AmendedZone::new).periods.put(
            row[1].equals("-") ? Long.MIN_VALUE : Long.parseLong(row[1]),
            new Period(Integer.parseInt(row[2]), row[3])));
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
    final TreeMap<Long, Period> periods = new TreeMap<>();

    TableZone(String id) { super(id); }

    public int getOffset(long instant) { return periods.floorEntry(instant).getValue().offset(); }
    public String getNameKey(long instant) { return periods.floorEntry(instant).getValue().name(); }
    public int getStandardOffset(long instant) { throw new IllegalStateException("the table has no standard offsets"); }
    public boolean isFixed() { return periods.size() == 1; }
    public boolean equals(Object other) { return this == other; }

    public long nextTransition(long instant) {
      Long next = periods.higherKey(instant);
      return next == null ? instant : next;
    }

    public long previousTransition(long instant) {
      long start = periods.floorKey(instant);
      return start == Long.MIN_VALUE ? instant : start - 1;
    }
  }

  /** Follows this library's one rule from local time to instant: the earlier instant wins in every overlap. */
  static class AmendedZone extends TableZone {
    static final long TWO_DAYS = 2 * 86_400_000L;

    AmendedZone(String id) { super(id); }

    /** The offsets under which this local time exists, earliest instant first. */
    List<Integer> offsets(long local) {
      return periods.subMap(periods.floorKey(local - TWO_DAYS), local + TWO_DAYS).values().stream()
          .map(Period::offset).distinct().filter(offset -> getOffset(local - offset) == offset)
          .sorted(Comparator.reverseOrder()).toList();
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
