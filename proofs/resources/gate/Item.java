/** An object for {@link Programs} to work on, with a visible invariant and a hidden one. */
final class Item {
  int value;
  int[] slots;
  int[] others;

  //@ invariant 0 <= value;
  //@ private invariant (\forall int i; 0 <= i && i < slots.length; 0 <= slots[i]);
}
