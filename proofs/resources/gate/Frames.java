/** Frames that have a name, in pairs like those of {@link Programs}. */
final class Frames {
  int inside;
  int outside;

  //+KEY@ model \locset state;
  //+KEY@ represents state = \singleton(inside);

  /*@ normal_behavior
    @   assignable state;
    @*/
  void wrongNamedFrame() {
    outside = 1;
  }

  /*@ normal_behavior
    @   assignable state;
    @*/
  void rightNamedFrame() {
    inside = 1;
  }

  /*@ normal_behavior
    @   assignable state;
    @*/
  void wrongCallOnNull() {
    Frames other = null;
    other.rightNamedFrame();
  }

  /*@ normal_behavior
    @   assignable state;
    @*/
  void rightCallOnNull() {
    Frames other = this;
    other.rightNamedFrame();
  }
}
