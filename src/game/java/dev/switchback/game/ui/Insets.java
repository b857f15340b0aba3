package dev.switchback.game.ui;

import dev.switchback.projection.Frame;
import java.util.ArrayList;
import java.util.List;

/** Small frames of the world that go over the players' views and under the overlay. */
public final class Insets {
  /** One for each player. */
  private static final int MOST = 2;

  private final List<Frame> frames = new ArrayList<>(MOST);
  private final int[] lefts = new int[MOST];
  private final int[] tops = new int[MOST];

  Insets() {}

  void clear() {
    frames.clear();
  }

  void add(Frame frame, int left, int top) {
    lefts[frames.size()] = left;
    tops[frames.size()] = top;
    frames.add(frame);
  }

  public int size() {
    return frames.size();
  }

  public Frame frame(int index) {
    return frames.get(index);
  }

  /** Pixels from the window's left. */
  public int left(int index) {
    return lefts[index];
  }

  /** Pixels from the window's top. */
  public int top(int index) {
    return tops[index];
  }
}
