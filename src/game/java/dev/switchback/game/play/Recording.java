package dev.switchback.game.play;

import java.util.List;

/** What the players' cars were asked to do in each step of a drive, and what came of it. */
public final class Recording {
  public final Outcome outcome;
  private final List<int[]> controls;

  /** Takes over an array of {@code Controls.bits} for each player, all of one length. */
  public Recording(List<int[]> controls, Outcome outcome) {
    this.controls = List.copyOf(controls);
    this.outcome = outcome;
  }

  public int players() {
    return controls.size();
  }

  public int steps() {
    return controls.get(0).length;
  }

  public int bits(int player, int step) {
    return controls.get(player)[step];
  }

  public int[] controls(int player) {
    return controls.get(player).clone();
  }
}
