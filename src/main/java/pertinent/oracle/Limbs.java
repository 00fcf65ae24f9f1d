package pertinent.oracle;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import pertinent.core.ShortestPaths;
import pertinent.core.WideNumbers;

/**
 * A column of whole multiples of one power of ten, in limbs of 18 digits and with no object per
 * entry. Each entry is unreached at first.
 */
final class Limbs {
  /** As many as {@link WideNumbers} have. */
  static final int PROVED_WIDTH = 3;

  private static final long BASE = WideNumbers.BASE;
  static final BigInteger BIG_BASE = BigInteger.valueOf(BASE);

  /** Indexed by place, lowest first, and then by entry. An unreached entry has only zeros. */
  private final long[][] limbs;

  private final boolean[] reached;
  private final int scale;

  /** Makes room for {@code 18 * width} digits, of which {@code scale} are after the point. */
  Limbs(int count, int width, int scale) {
    limbs = new long[width][count];
    reached = new boolean[count];
    this.scale = scale;
  }

  /** Joins the two halves of a number of up to 36 digits. */
  static BigInteger joined(long high, long low) {
    return BigInteger.valueOf(high).multiply(BIG_BASE).add(BigInteger.valueOf(low));
  }

  boolean isReached(int i) {
    return reached[i];
  }

  void setZero(int i) {
    setUnreached(i);
    reached[i] = true;
  }

  void setUnreached(int i) {
    reached[i] = false;
    for (long[] limb : limbs) {
      limb[i] = 0;
    }
  }

  /** Copies an entry that fits, from a column that has the same scale and is no narrower. */
  void set(int i, Limbs from, int j) {
    reached[i] = from.reached[j];
    for (int place = 0; place < limbs.length; place++) {
      limbs[place][i] = from.limbs[place][j];
    }
  }

  /**
   * Adds {@code digits / 10^digitsScale} to a reached entry. Returns false, and spoils the entry,
   * if that is negative or has digits outside this column's.
   */
  boolean add(int i, long digits, int digitsScale) {
    if (digits <= 0) {
      return digits == 0;
    }
    int shift = scale - digitsScale;
    if (shift < 0) {
      return shift >= -Decimals.LONG_DIGITS
          && digits % Decimals.powerOfTen(-shift) == 0
          && carry(i, 0, digits / Decimals.powerOfTen(-shift));
    } else if (shift == 0) {
      return carry(i, 0, digits);
    }
    int place = shift / Decimals.LONG_DIGITS;
    int within = shift % Decimals.LONG_DIGITS;
    long split = Decimals.powerOfTen(Decimals.LONG_DIGITS - within);
    return carry(i, place, digits % split * Decimals.powerOfTen(within))
        && carry(i, place + 1, digits / split);
  }

  /** As the method above, for any number. */
  boolean add(int i, BigDecimal value) {
    BigInteger rest = value.unscaledValue();
    for (int restScale = value.scale(); rest.signum() != 0; restScale -= Decimals.LONG_DIGITS) {
      BigInteger[] parts = rest.divideAndRemainder(BIG_BASE);
      if (!add(i, parts[1].longValueExact(), restScale)) {
        return false;
      }
      rest = parts[0];
    }
    return true;
  }

  /** Whether an entry is entry i plus a weight of at most 10^18 units. Unreached counts as 0. */
  boolean isSum(int sum, int i, long weight) {
    long carry = weight;
    for (long[] limb : limbs) {
      long excess = limb[i] + carry - limb[sum];
      if (excess != 0 && excess != BASE) {
        return false;
      }
      carry = excess == 0 ? 0 : 1;
    }
    return carry == 0;
  }

  /** Whether an entry is below one of a column of the same shape; unreached is above all. */
  boolean isBelow(int i, Limbs other, int j) {
    if (!reached[i] || !other.reached[j]) {
      return reached[i];
    }
    int place = limbs.length - 1;
    while (place > 0 && limbs[place][i] == other.limbs[place][j]) {
      place--;
    }
    return limbs[place][i] < other.limbs[place][j];
  }

  /** Returns null for an unreached entry. */
  @Nullable BigDecimal get(int i) {
    if (!reached[i]) {
      return null;
    }
    int place = topPlace(i);
    if (place == 0) {
      return BigDecimal.valueOf(limbs[0][i], scale);
    }
    BigInteger value = BigInteger.valueOf(limbs[place][i]);
    while (--place >= 0) {
      value = value.multiply(BIG_BASE).add(BigInteger.valueOf(limbs[place][i]));
    }
    return new BigDecimal(value, scale);
  }

  /** The greatest k for which an entry is at least 10^k; empty if it is 0 or unreached. */
  OptionalInt magnitude(int i) {
    int place = topPlace(i);
    return limbs[place][i] == 0
        ? OptionalInt.empty()
        : OptionalInt.of(
            Decimals.LONG_DIGITS * place + Decimals.precision(limbs[place][i]) - 1 - scale);
  }

  /** The entries of one or two limbs as distances of the core; one that is too long stays so. */
  long[] toDistances() {
    long[] distances = new long[reached.length];
    for (int i = 0; i < distances.length; i++) {
      long upper = limbs.length == 1 ? 0 : Math.min(limbs[1][i], 2);
      distances[i] = reached[i] ? upper * BASE + limbs[0][i] : ShortestPaths.UNREACHED;
    }
    return distances;
  }

  /** Returns null if an entry has more than 54 digits. */
  @Nullable WideNumbers toWide() {
    for (int place = PROVED_WIDTH; place < limbs.length; place++) {
      if (Arrays.stream(limbs[place]).anyMatch(limb -> limb != 0)) {
        return null;
      }
    }
    int count = reached.length;
    long[] high = limbs.length > 2 ? limbs[2].clone() : new long[count];
    for (int i = 0; i < count; i++) {
      if (!reached[i]) {
        high[i] = ShortestPaths.UNREACHED;
      }
    }
    return WideNumbers.of(count, high, limbs.length > 1 ? limbs[1] : new long[count], limbs[0]);
  }

  private int topPlace(int i) {
    int place = limbs.length - 1;
    while (place > 0 && limbs[place][i] == 0) {
      place--;
    }
    return place;
  }

  private boolean carry(int i, int place, long amount) {
    for (; amount > 0 && place < limbs.length; place++) {
      long sum = limbs[place][i] + amount % BASE;
      limbs[place][i] = sum < BASE ? sum : sum - BASE;
      amount = amount / BASE + (sum < BASE ? 0 : 1);
    }
    return amount == 0;
  }
}
