package dev.switchback.game.sound.dsp;

/** Places one voice between the speakers at constant power, and moves it without clicks. */
public final class Panner {
  private double left, right;

  /** The left speaker's gain at a pan, which runs from -1 at the left to 1. */
  public static double left(double pan) {
    return Math.cos((pan + 1) * Math.PI / 4);
  }

  public static double right(double pan) {
    return left(-pan);
  }

  /** Adds a block to a bus, ramping from the last gain and pan to these. */
  public void add(float[] block, double gain, double pan, Bus bus) {
    double toLeft = gain * left(pan);
    double toRight = gain * right(pan);
    Bus.add(block, left, toLeft, bus.left);
    Bus.add(block, right, toRight, bus.right);
    left = toLeft;
    right = toRight;
  }
}
