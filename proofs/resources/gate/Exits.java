/** Exceptions and null, in pairs like those of {@link Programs}. */
final class Exits {
  /*@ normal_behavior
    @   requires 0 <= x;
    @   assignable \nothing;
    @*/
  void wrongThrow(int x) {
    if (x == 0) {
      throw new IllegalArgumentException("zero");
    }
  }

  /*@ normal_behavior
    @   requires 0 < x;
    @   assignable \nothing;
    @*/
  void rightThrow(int x) {
    if (x == 0) {
      throw new IllegalArgumentException("zero");
    }
  }

  /*@ behavior
    @   signals_only IllegalArgumentException;
    @   signals (IllegalArgumentException e) x < 0;
    @   assignable \nothing;
    @*/
  void wrongSignals(int x) {
    if (x <= 0) {
      throw new IllegalArgumentException("low");
    }
  }

  /*@ behavior
    @   signals_only IllegalArgumentException;
    @   signals (IllegalArgumentException e) x < 0;
    @   assignable \nothing;
    @*/
  void rightSignals(int x) {
    if (x < 0) {
      throw new IllegalArgumentException("low");
    }
  }

  /*@ behavior
    @   signals_only IllegalArgumentException;
    @   assignable \nothing;
    @*/
  void wrongExceptionType() {
    throw new ArithmeticException("always");
  }

  /*@ behavior
    @   signals_only IllegalArgumentException;
    @   assignable \nothing;
    @*/
  void rightExceptionType() {
    throw new IllegalArgumentException("always");
  }

  /*@ normal_behavior
    @   requires -1 <= x;
    @   assignable \nothing;
    @*/
  void wrongCalleeThrows(int x) {
    rightSignals(x);
  }

  /*@ normal_behavior
    @   requires 0 <= x;
    @   assignable \nothing;
    @*/
  void rightCalleeThrows(int x) {
    rightSignals(x);
  }

  /*@ normal_behavior
    @   assignable \nothing;
    @*/
  Item wrongNullResult(Item c) {
    return null;
  }

  /*@ normal_behavior
    @   assignable \nothing;
    @*/
  Item rightNullResult(Item c) {
    return c;
  }

  /*@ normal_behavior
    @   assignable \nothing;
    @*/
  void wrongNullArgument(Item c) {
    rightNullResult(null);
  }

  /*@ normal_behavior
    @   assignable \nothing;
    @*/
  void rightNullArgument(Item c) {
    rightNullResult(c);
  }

  /*@ behavior
    @   ensures false;
    @   signals_only IllegalArgumentException;
    @   assignable \strictly_nothing;
    @*/
  boolean throwing() {
    throw new IllegalArgumentException("always");
  }

  /*@ normal_behavior
    @   assignable \nothing;
    @*/
  void restsOnAThrowingLemma() {
    //@ assert throwing();
  }

  /*@ normal_behavior
    @   requires true;
    @   assignable \nothing;
    @*/
  int wrongNullArray(/*+KeY@ nullable @*/ int /*+OPENJML@ nullable @*/ [] a) {
    return a.length;
  }

  /*@ normal_behavior
    @   requires a != null;
    @   assignable \nothing;
    @*/
  int rightNullArray(/*+KeY@ nullable @*/ int /*+OPENJML@ nullable @*/ [] a) {
    return a.length;
  }
}
