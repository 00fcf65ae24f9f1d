package pertinent.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import pertinent.core.Graph;

/** The translation into the checkers' numbers is trusted, so it is held to {@link BigDecimal}. */
class LimbsTest {
  private final Random random = new Random(1);

  @Test
  void addsExactlyWhatFits() {
    int fitted = 0;
    for (int i = 0; i < 20_000; i++) {
      int width = 1 + random.nextInt(4);
      int scale = random.nextInt(50) - 10;
      Limbs sums = new Limbs(1, width, scale);
      sums.setZero(0);
      BigDecimal sum = BigDecimal.ZERO;
      boolean fits = true;
      for (int terms = 0; fits && terms < 3; terms++) {
        BigDecimal term = number();
        sum = sum.add(term);
        BigDecimal units = sum.scaleByPowerOfTen(scale);
        fits =
            units.stripTrailingZeros().scale() <= 0
                && units.compareTo(BigDecimal.TEN.pow(18 * width)) < 0;
        boolean isShort = term.unscaledValue().bitLength() < Long.SIZE;
        assertThat(
                isShort
                    ? sums.add(0, term.unscaledValue().longValue(), term.scale())
                    : sums.add(0, term))
            .isEqualTo(fits);
        if (fits) {
          fitted++;
          assertThat(sums.get(0)).isEqualByComparingTo(sum);
        }
      }
    }
    assertThat(fitted).isGreaterThan(5000);
  }

  @Test
  void knowsASumAcrossItsLimbs() {
    long[] weights = {0, 1, 999_999_999_999_999_999L, Graph.MAX_WEIGHT};
    for (int i = 0; i < 5000; i++) {
      BigDecimal start = new BigDecimal(number().unscaledValue());
      long weight = weights[random.nextInt(weights.length)];
      BigDecimal excess = BigDecimal.valueOf(random.nextInt(2), -18 * random.nextInt(3));
      Limbs sums = new Limbs(2, 3, 0);
      sums.setZero(0);
      sums.setZero(1);
      assertThat(sums.add(0, start)).isTrue();
      assertThat(sums.add(1, start.add(BigDecimal.valueOf(weight)).add(excess))).isTrue();

      assertThat(sums.isSum(1, 0, weight)).isEqualTo(excess.signum() == 0);
    }
  }

  @Test
  void aSumPastTheLastLimbIsNoEntry() {
    Limbs zero = new Limbs(1, 1, 0);
    zero.setZero(0);

    assertThat(zero.isSum(0, 0, Graph.MAX_WEIGHT)).isFalse();
  }

  @Test
  void aWideColumnOfWeightsKnowsItsDigits() {
    for (int i = 0; i < 5000; i++) {
      BigDecimal weight = number().add(BigDecimal.valueOf(1, random.nextInt(2) * 25));
      Weights weights = new Weights();
      weights.resize(3);
      weights.add(new BigDecimal("1e-60"));
      weights.add(new BigDecimal("1e-30"));
      weights.add(weight);
      int digits = weight.precision() - weight.scale();
      int scale = random.nextInt(19) - digits;

      assertThat(weights.integerDigits()).isEqualTo(digits);
      assertThat(weights.finestScale()).isEqualTo(60);
      assertThat(BigDecimal.valueOf(weights.roundedDown(scale)[2], scale))
          .isEqualByComparingTo(weight.setScale(scale, RoundingMode.DOWN));
    }
  }

  @Test
  void countsDigitsAtEveryPowerOfTen() {
    for (int digits = 1; digits <= 18; digits++) {
      assertThat(Decimals.precision(Decimals.powerOfTen(digits) - 1)).isEqualTo(digits);
      assertThat(Decimals.precision(Decimals.powerOfTen(digits))).isEqualTo(digits + 1);
    }
    assertThat(Decimals.precision(Long.MAX_VALUE)).isEqualTo(19);
  }

  /** Often all nines or with zeros at the end, for the carries. */
  private BigDecimal number() {
    BigInteger power = BigInteger.TEN.pow(random.nextInt(24));
    BigInteger digits =
        switch (random.nextInt(4)) {
          case 0 -> power;
          case 1 -> power.subtract(BigInteger.ONE);
          case 2 -> new BigInteger(63, random);
          default -> new BigInteger(random.nextInt(130), random);
        };
    return new BigDecimal(digits, random.nextInt(40) - 10);
  }
}
