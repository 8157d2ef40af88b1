/** The error that an action throws. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

/** What an action throws, as `Name: message`, so that one comparison holds both the class and every word. */
export function thrown(action) {
  try {
    action();
  } catch (error) {
    return String(error);
  }
  return "nothing";
}
