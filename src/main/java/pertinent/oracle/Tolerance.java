package pertinent.oracle;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * How far an answer may be from the true distance d. The three allowances add up.
 *
 * @param arithmetic allows the error that a right program can make when it sums in this type
 * @param relative allows this share of d
 * @param absolute allows this much whatever d is, as output with fixed decimals needs
 */
public record Tolerance(Arithmetic arithmetic, BigDecimal relative, BigDecimal absolute) {
  /** Allows nothing. */
  public static final Tolerance EXACT = of(Arithmetic.EXACT);

  /**
   * Drops trailing zeros, so that equal tolerances are {@code equals}.
   *
   * @throws IllegalArgumentException if a number is negative, or has more digits than a distance
   */
  public Tolerance {
    Objects.requireNonNull(arithmetic, "arithmetic");
    relative = checked(relative);
    absolute = checked(absolute);
  }

  /** Returns the tolerance for a program that sums in this type, and prints every digit. */
  public static Tolerance of(Arithmetic arithmetic) {
    return new Tolerance(arithmetic, BigDecimal.ZERO, BigDecimal.ZERO);
  }

  /** Returns a copy with another relative allowance. */
  public Tolerance withRelative(BigDecimal share) {
    return new Tolerance(arithmetic, share, absolute);
  }

  /** Returns a copy with another absolute allowance. */
  public Tolerance withAbsolute(BigDecimal amount) {
    return new Tolerance(arithmetic, relative, amount);
  }

  /** Returns the tolerance that has the larger of each allowance. */
  public Tolerance max(Tolerance other) {
    return new Tolerance(
        Collections.max(List.of(arithmetic, other.arithmetic)),
        relative.max(other.relative),
        absolute.max(other.absolute));
  }

  /** Whether it allows nothing. A record's first {@code equals} takes tens of milliseconds. */
  boolean isExact() {
    return arithmetic == Arithmetic.EXACT && relative.signum() == 0 && absolute.signum() == 0;
  }

  private static BigDecimal checked(BigDecimal allowance) {
    if (allowance.signum() < 0) {
      throw new IllegalArgumentException("tolerance " + allowance + " is negative");
    }
    return Decimals.canonical(Answer.withinLimits("tolerance", allowance));
  }
}
