package dev.switchback.road.read;

import java.util.Optional;
import java.util.stream.LongStream;

/**
 * The numbers in an encoded polyline: differences from point to point, latitude first, five bits to
 * a character. Google's form has no header. HERE's "flexible polyline" has a header and another
 * alphabet.
 *
 * @param dimensions 2 or 3, or 0 if the form does not say
 * @param scale encoded units in a degree, or 0 if the form does not say
 * @param heightScale encoded units in a metre; NaN if the third number is not a height
 */
@SuppressWarnings("ArrayRecordComponent")
record EncodedPolyline(long[] steps, int dimensions, double scale, double heightScale) {
  private static final String FLEXIBLE_ALPHABET =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
  private static final int CONTINUATION_BIT = 0x20;
  private static final int MAX_SHIFT_BITS = 45;

  /** Empty if the text is not such a line. */
  static Optional<EncodedPolyline> decode(String text) {
    if (text.startsWith("B") && text.chars().allMatch(c -> FLEXIBLE_ALPHABET.indexOf(c) >= 0)) {
      return numbers(text.chars().map(FLEXIBLE_ALPHABET::indexOf).toArray())
          .filter(numbers -> numbers.length > 2)
          .map(EncodedPolyline::flexible);
    }
    return numbers(text.chars().map(c -> c - '?').toArray())
        .map(numbers -> new EncodedPolyline(signed(numbers, 0), 0, 0, 100));
  }

  private static EncodedPolyline flexible(long[] numbers) {
    long header = numbers[1];
    long thirdDimension = (header >> 4) & 7;
    boolean height = thirdDimension == 2 || thirdDimension == 3;
    return new EncodedPolyline(
        signed(numbers, 2),
        thirdDimension == 0 ? 2 : 3,
        StrictMath.pow(10, (double) (header & 15)),
        height ? StrictMath.pow(10, (double) ((header >> 7) & 15)) : Double.NaN);
  }

  private static Optional<long[]> numbers(int[] digits) {
    LongStream.Builder numbers = LongStream.builder();
    long number = 0;
    int shift = 0;
    for (int digit : digits) {
      if (digit < 0 || digit >= 2 * CONTINUATION_BIT || shift > MAX_SHIFT_BITS) {
        return Optional.empty();
      }
      number |= (long) (digit % CONTINUATION_BIT) << shift;
      shift += 5;
      if (digit < CONTINUATION_BIT) {
        numbers.add(number);
        number = 0;
        shift = 0;
      }
    }
    return Optional.of(numbers.build().toArray());
  }

  /** Undoes zigzag encoding, in which the lowest bit is the sign. */
  private static long[] signed(long[] numbers, int skipped) {
    return LongStream.of(numbers).skip(skipped).map(n -> (n >> 1) ^ -(n & 1)).toArray();
  }

  /**
   * The summed change from each step to the next, if a point has {@code stride} numbers. The true
   * stride gives the smallest sum.
   */
  double roughness(int stride) {
    double sum = 0;
    for (int i = 2 * stride; i < steps.length; i++) {
      sum += (double) Math.abs(steps[i] - steps[i - stride]);
    }
    return steps.length % stride == 0 ? sum : Double.POSITIVE_INFINITY;
  }

  /** The roughness as points of two numbers or of three, whichever is less. */
  double roughness() {
    return Math.min(roughness(2), roughness(3));
  }
}
