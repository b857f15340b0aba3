package dev.switchback.road.read;

import java.util.Optional;
import java.util.stream.LongStream;

/**
 * The numbers in a router's encoded line: differences from point to point, latitude first, five
 * bits to a character. Google's form says nothing of itself. HERE's flexible form has another
 * alphabet, and a header.
 *
 * @param dimensions 2 or 3, or 0 if the form does not say
 * @param scale the steps in a degree, or 0 if the form does not say
 * @param heightScale the steps in a metre; NaN if the third number is not a height
 */
@SuppressWarnings("ArrayRecordComponent")
record EncodedPolyline(long[] steps, int dimensions, double scale, double heightScale) {
  private static final String FLEXIBLE =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
  private static final int MORE = 0x20, MOST_BITS = 45;

  /** Empty if the text is not such a line. */
  static Optional<EncodedPolyline> decode(String text) {
    if (text.startsWith("B") && text.chars().allMatch(c -> FLEXIBLE.indexOf(c) >= 0)) {
      return numbers(text.chars().map(FLEXIBLE::indexOf).toArray())
          .filter(numbers -> numbers.length > 2)
          .map(EncodedPolyline::flexible);
    }
    return numbers(text.chars().map(c -> c - '?').toArray())
        .map(numbers -> new EncodedPolyline(signed(numbers, 0), 0, 0, 100));
  }

  private static EncodedPolyline flexible(long[] numbers) {
    long header = numbers[1];
    long third = (header >> 4) & 7;
    boolean height = third == 2 || third == 3;
    return new EncodedPolyline(
        signed(numbers, 2),
        third == 0 ? 2 : 3,
        StrictMath.pow(10, (double) (header & 15)),
        height ? StrictMath.pow(10, (double) ((header >> 7) & 15)) : Double.NaN);
  }

  private static Optional<long[]> numbers(int[] digits) {
    LongStream.Builder numbers = LongStream.builder();
    long number = 0;
    int shift = 0;
    for (int digit : digits) {
      if (digit < 0 || digit >= 2 * MORE || shift > MOST_BITS) {
        return Optional.empty();
      }
      number |= (long) (digit % MORE) << shift;
      shift += 5;
      if (digit < MORE) {
        numbers.add(number);
        number = 0;
        shift = 0;
      }
    }
    return Optional.of(numbers.build().toArray());
  }

  /** The lowest bit is the sign. */
  private static long[] signed(long[] numbers, int skipped) {
    return LongStream.of(numbers).skip(skipped).map(n -> (n >> 1) ^ -(n & 1)).toArray();
  }

  /** How much each step differs from the one before, if points have so many numbers. */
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
