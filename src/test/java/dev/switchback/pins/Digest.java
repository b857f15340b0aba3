package dev.switchback.pins;

import java.util.HexFormat;

/** A running hash of numbers, to the last bit. It shares no code with the engine that it pins. */
final class Digest {
  private long hash = 1;

  void add(double... values) {
    for (double value : values) {
      hash = (hash ^ Double.doubleToLongBits(value)) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 29;
    }
  }

  void add(String text) {
    text.chars().forEach(this::add);
  }

  @Override
  public String toString() {
    return HexFormat.of().toHexDigits(hash);
  }
}
