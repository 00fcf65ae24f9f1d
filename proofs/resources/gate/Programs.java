/** Each wrong method must be rejected; its right twin differs in one place and must be proved. */
final class Programs {
  int count;

  /*@ normal_behavior
    @   requires a.length == 1 && b.length == 1;
    @   ensures a[0] == 1;
    @   assignable a[*], b[*];
    @*/
  void wrongAliasing(int[] a, int[] b) {
    a[0] = 1;
    b[0] = 2;
  }

  /*@ normal_behavior
    @   requires a.length == 1 && b.length == 1 && a != b;
    @   ensures a[0] == 1;
    @   assignable a[*], b[*];
    @*/
  void rightAliasing(int[] a, int[] b) {
    a[0] = 1;
    b[0] = 2;
  }

  /*@ normal_behavior
    @   requires a != null && b != null;
    @   ensures a[0] == \old(a[0]);
    @   assignable b[*];
    @*/
  void wrongCovariantAliasing(/*@ nullable @*/ Object[] a, /*@ nullable @*/ Item[] b) {
    overwrite(b);
  }

  /*@ normal_behavior
    @   requires a != null && b != null && a != b;
    @   ensures a[0] == \old(a[0]);
    @   assignable b[*];
    @*/
  void rightCovariantAliasing(/*@ nullable @*/ Object[] a, /*@ nullable @*/ Item[] b) {
    overwrite(b);
  }

  /*@ normal_behavior
    @   ensures a.value == 1;
    @   assignable a.value, b.value;
    @*/
  void wrongFieldAliasing(Item a, Item b) {
    a.value = 1;
    b.value = 2;
  }

  /*@ normal_behavior
    @   ensures a != b ==> a.value == 1;
    @   assignable a.value, b.value;
    @*/
  void rightFieldAliasing(Item a, Item b) {
    a.value = 1;
    b.value = 2;
  }

  /*@ normal_behavior
    @   requires a.length == 2;
    @   assignable a[0];
    @*/
  void wrongFrame(int[] a) {
    a[1] = 7;
  }

  /*@ normal_behavior
    @   requires a.length == 2;
    @   assignable a[1];
    @*/
  void rightFrame(int[] a) {
    a[1] = 7;
  }

  /*@ normal_behavior
    @   requires a.length == 2 && count == 0;
    @   assignable count, a[count];
    @*/
  void wrongFrameIndex(int[] a) {
    count = 1;
    a[1] = 7;
  }

  /*@ normal_behavior
    @   requires a.length == 2 && count == 0;
    @   assignable count, a[count];
    @*/
  void rightFrameIndex(int[] a) {
    count = 1;
    a[0] = 7;
  }

  /*@ normal_behavior
    @   requires a.length == 2 && a[0] == 3 && a[1] == 3;
    @   ensures a[0] == 3;
    @   assignable a[*];
    @*/
  void wrongFrameOfCallee(int[] a) {
    change(a, 0);
  }

  /*@ normal_behavior
    @   requires a.length == 2 && a[0] == 3 && a[1] == 3;
    @   ensures a[0] == 3;
    @   assignable a[*];
    @*/
  void rightFrameOfCallee(int[] a) {
    change(a, 1);
  }

  /*@ normal_behavior
    @   requires 0 <= i && i <= a.length;
    @   assignable \nothing;
    @*/
  int wrongIndex(int[] a, int i) {
    return a[i];
  }

  /*@ normal_behavior
    @   requires 0 <= i && i < a.length;
    @   assignable \nothing;
    @*/
  int rightIndex(int[] a, int i) {
    return a[i];
  }

  /*@ normal_behavior
    @   requires true;
    @   assignable \nothing;
    @*/
  int wrongNullAccess(/*@ nullable @*/ Item c) {
    return c.value;
  }

  /*@ normal_behavior
    @   requires c != null;
    @   assignable \nothing;
    @*/
  int rightNullAccess(/*@ nullable @*/ Item c) {
    return c.value;
  }

  /*@ normal_behavior
    @   requires \invariant_for(c);
    @   assignable \nothing;
    @*/
  void wrongInvariantOfNull(Item c) {
    Item other = null;
    //@ assert \invariant_for(other);
  }

  /*@ normal_behavior
    @   requires \invariant_for(c);
    @   assignable \nothing;
    @*/
  void rightInvariantOfNull(Item c) {
    Item other = c;
    //@ assert \invariant_for(other);
  }

  /*@ normal_behavior
    @   requires -1 <= n;
    @   assignable \nothing;
    @*/
  int[] wrongNegativeSize(int n) {
    return new int[n];
  }

  /*@ normal_behavior
    @   requires 0 <= n;
    @   assignable \nothing;
    @*/
  int[] rightNegativeSize(int n) {
    return new int[n];
  }

  /*@ normal_behavior
    @   ensures \result == 1;
    @   assignable \nothing;
    @*/
  int wrongDefaultValue() {
    int[] a = new int[3];
    return a[2];
  }

  /*@ normal_behavior
    @   ensures \result == 0;
    @   assignable \nothing;
    @*/
  int rightDefaultValue() {
    int[] a = new int[3];
    return a[2];
  }

  /*@ normal_behavior
    @   ensures \fresh(\result);
    @   assignable \nothing;
    @*/
  int[] wrongFreshness(int[] a) {
    return a;
  }

  /*@ normal_behavior
    @   ensures \fresh(\result);
    @   assignable \nothing;
    @*/
  int[] rightFreshness(int[] a) {
    return new int[1];
  }

  /*@ normal_behavior
    @   requires a.length == 1;
    @   assignable a[*];
    @*/
  void wrongPrecondition(int[] a) {
    change(a, 1);
  }

  /*@ normal_behavior
    @   requires a.length == 2;
    @   assignable a[*];
    @*/
  void rightPrecondition(int[] a) {
    change(a, 1);
  }

  /*@ normal_behavior
    @   requires a.length == 2 && (\exists int i; 0 <= i && i < 2; a[i] == 0);
    @   ensures a[1] == 0;
    @   assignable \nothing;
    @*/
  void wrongQuantifier(int[] a) {
  }

  /*@ normal_behavior
    @   requires a.length == 2 && (\forall int i; 0 <= i && i < 2; a[i] == 0);
    @   ensures a[1] == 0;
    @   assignable \nothing;
    @*/
  void rightQuantifier(int[] a) {
  }

  /*@ normal_behavior
    @   requires count == 1;
    @   ensures \old(count) == 2;
    @   assignable count;
    @*/
  void wrongOldValue() {
    count = 2;
  }

  /*@ normal_behavior
    @   requires count == 1;
    @   ensures \old(count) == 1;
    @   assignable count;
    @*/
  void rightOldValue() {
    count = 2;
  }

  /*@ normal_behavior
    @   ensures \result == y;
    @   assignable \nothing;
    @*/
  int wrongParallelUpdate(int x, int y) {
    int t = x;
    x = y;
    y = t;
    return y;
  }

  /*@ normal_behavior
    @   ensures \result == x;
    @   assignable \nothing;
    @*/
  int rightParallelUpdate(int x, int y) {
    int t = x;
    x = y;
    y = t;
    return y;
  }

  /*@ normal_behavior
    @   requires \invariant_for(c) && c.slots != c.others;
    @   ensures \invariant_for(c);
    @   assignable c.value;
    @*/
  void wrongInvariant(Item c) {
    c.value = -1;
  }

  /*@ normal_behavior
    @   requires \invariant_for(c) && c.slots != c.others;
    @   ensures \invariant_for(c);
    @   assignable c.value;
    @*/
  void rightInvariant(Item c) {
    c.value = 1;
  }

  /*@ normal_behavior
    @   requires \invariant_for(c) && c.slots != c.others && c.slots.length == 1 && c.others.length == 1;
    @   ensures \invariant_for(c);
    @   assignable c.slots[*], c.others[*];
    @*/
  void wrongHiddenInvariant(Item c) {
    c.slots[0] = -1;
  }

  /*@ normal_behavior
    @   requires \invariant_for(c) && c.slots != c.others && c.slots.length == 1 && c.others.length == 1;
    @   ensures \invariant_for(c);
    @   assignable c.slots[*], c.others[*];
    @*/
  void rightHiddenInvariant(Item c) {
    c.others[0] = -1;
  }

  /*@ normal_behavior
    @   assignable \nothing;
    @*/
  void wrongAssertion(int x) {
    //@ assert x != 3;
  }

  /*@ normal_behavior
    @   assignable \nothing;
    @*/
  void rightAssertion(int x) {
    //@ assert x != x + 1;
  }

  /*@ normal_behavior
    @   requires 0 <= count;
    @   ensures 0 < count;
    @   assignable \nothing;
    @*/
  void wrongLemmaPrecondition() {
    //@ assert isPositive();
  }

  /*@ normal_behavior
    @   requires 1 < count;
    @   ensures 0 < count;
    @   assignable \nothing;
    @*/
  void rightLemmaPrecondition() {
    //@ assert isPositive();
  }

  /*@ normal_behavior
    @   requires x < 0 && 0 < x;
    @   assignable \nothing;
    @*/
  void vacuousEntry(int x) {
  }

  /*@ normal_behavior
    @   requires 0 <= i && i < a.length;
    @   assignable a[i];
    @*/
  void change(int[] a, int i) {
    a[i] = 0;
  }

  /*@ normal_behavior
    @   assignable items[*];
    @*/
  void overwrite(/*@ nullable @*/ Item[] items) {
  }

  /*@ normal_behavior
    @   requires 1 < count;
    @   ensures \result && 0 < count;
    @   assignable \strictly_nothing;
    @*/
  boolean isPositive() {
    return true;
  }

  /*@ normal_behavior
    @   ensures \result && count == 0 && count == 1;
    @   assignable \strictly_nothing;
    @*/
  boolean provesItself() {
    //@ assert provesItself();
    return true;
  }

  /*@ normal_behavior
    @   assignable \nothing;
    @*/
  void vacuousExit() {
    //@ assert provesItself();
  }
}
