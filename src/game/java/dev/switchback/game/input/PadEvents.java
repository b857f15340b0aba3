package dev.switchback.game.input;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns one pad's state into events: one for each press, and more while a direction is held. */
final class PadEvents {
  private static final double FIRST_REPEAT_SECONDS = 0.4;
  private static final double REPEAT_SECONDS = 0.12;

  /** Well above the level of release, so that a trembling stick does not press twice. */
  private static final double PRESS_LEVEL = 0.55;

  private static final double RELEASE_LEVEL = 0.3;

  private final Pad pad;
  private final int number;
  private final Consumer<InputEvent> listener;
  private final Set<PadControl> held = EnumSet.noneOf(PadControl.class);

  /** Only one direction counts at a time, or a stick pushed askew would move both ways. */
  private @Nullable PadControl direction;

  private double untilRepeat;

  PadEvents(Pad pad, int number, Consumer<InputEvent> listener) {
    this.pad = pad;
    this.number = number;
    this.listener = listener;
  }

  void read(double seconds) {
    PadControl furthest = null;
    for (int i = 0; i < PadControl.ALL.size(); i++) {
      PadControl control = PadControl.ALL.get(i);
      double level = pad.level(control);
      if (level < RELEASE_LEVEL) {
        held.remove(control);
      } else if (level > PRESS_LEVEL && held.add(control)) {
        if (!InputEvent.meaning(control).isDirection()) {
          listener.accept(InputEvent.ofPad(control, number));
        } else if (furthest == null || level > pad.level(furthest)) {
          furthest = control;
        }
      }
    }
    followDirection(furthest, seconds);
  }

  /** Stops the direction that is held now from repeating. */
  void stopRepeats() {
    untilRepeat = Double.POSITIVE_INFINITY;
  }

  private void followDirection(@Nullable PadControl pressed, double seconds) {
    untilRepeat -= seconds;
    if (direction == null || !held.contains(direction)) {
      direction = pressed;
      untilRepeat = FIRST_REPEAT_SECONDS;
      if (pressed != null) {
        listener.accept(InputEvent.ofPad(pressed, number));
      }
    } else if (untilRepeat < 0) {
      untilRepeat = REPEAT_SECONDS;
      listener.accept(InputEvent.ofPad(direction, number));
    }
  }
}
