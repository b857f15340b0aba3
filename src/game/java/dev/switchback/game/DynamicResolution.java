package dev.switchback.game;

import java.util.List;

/**
 * Lowers the render scale while frames are late, and raises it when they are not. It sees only the
 * time between frames. Under vsync that cannot show how much room there is, so a raise is a trial,
 * and each one that fails puts off the next for longer.
 */
final class DynamicResolution {
  /** Percentages of the scale that the player has set. Each has about two thirds of the pixels. */
  private static final List<Integer> STEPS = List.of(100, 80, 65, 50);

  /** Seconds. A faster screen is no reason to blur the picture. */
  private static final double USUAL_PERIOD = 1 / 60.0;

  /** A frame is late beyond so many periods, and frames keep up if their mean is within so many. */
  private static final double LATE = 1.25, KEEPING_UP = 1.05;

  /** Frames are judged in spells of at least so many seconds, and so many frames. */
  private static final double SPELL = 1;

  private static final int LEAST_FRAMES = 10;

  /** The scale is lowered if one frame of a spell in this many is late, and they do not keep up. */
  private static final int TOO_OFTEN = 5;

  /** The seconds of keeping up before a raise: at first, and at most. */
  private static final double FIRST_WAIT = 5, LONGEST_WAIT = 320;

  /** A raise that lasts fewer seconds than this has failed, and multiplies the wait. */
  private static final double TRIAL = 60, BACKING_OFF = 4;

  /** The lowest step is worth its blur only if it cuts a frame to this share. */
  private static final double WORTHWHILE = 0.9;

  /** It is given up after so many seconds on end of being no use, which outlasts a passing load. */
  private static final double FAIR_TRY = 8;

  private int step;

  /** Longer than usual once something other than pixels has been found to set the pace. */
  private double period = USUAL_PERIOD;

  /** The mean frame of the last spell at full scale. */
  private double atFullScale;

  private double wait = FIRST_WAIT;
  private double keptUpFor, noUseFor;

  /** The seconds for which the last raise has still to last. */
  private double onTrialFor;

  // The spell so far.
  private double seconds, longest;
  private int frames, lateFrames;

  /** The percentage of the player's own scale at which to draw. */
  int percent() {
    return STEPS.get(step);
  }

  /** Goes back to full scale, and forgets all that it has found. */
  void reset() {
    moveTo(0);
    period = USUAL_PERIOD;
    wait = FIRST_WAIT;
    onTrialFor = 0;
    beginSpell();
  }

  /** Takes the seconds from one frame to the next. */
  void follow(double frame) {
    seconds += frame;
    longest = Math.max(longest, frame);
    frames++;
    lateFrames += frame > LATE * period ? 1 : 0;
    if (seconds >= SPELL && frames >= LEAST_FRAMES) {
      // One long pause, such as dragging the window, says nothing of the cost of drawing.
      judge((seconds - longest) / (frames - 1));
      beginSpell();
    }
  }

  private void beginSpell() {
    seconds = 0;
    longest = 0;
    frames = 0;
    lateFrames = 0;
  }

  private void judge(double mean) {
    atFullScale = step == 0 ? mean : atFullScale;
    if (TOO_OFTEN * lateFrames >= frames && mean > KEEPING_UP * period) {
      lower(mean);
      return;
    }
    noUseFor = 0;
    if (onTrialFor > 0) {
      onTrialFor -= seconds;
      wait = onTrialFor > 0 ? wait : FIRST_WAIT;
    }
    keptUpFor = mean <= KEEPING_UP * period ? keptUpFor + seconds : 0;
    if (LATE * mean < period) {
      period = USUAL_PERIOD;
    }
    if (step > 0 && keptUpFor >= wait) {
      moveTo(step - 1);
      onTrialFor = TRIAL;
    }
  }

  private void lower(double mean) {
    if (onTrialFor > 0) {
      onTrialFor = 0;
      wait = Math.min(LONGEST_WAIT, BACKING_OFF * wait);
    }
    keptUpFor = 0;
    if (step < STEPS.size() - 1) {
      moveTo(step + 1);
      return;
    }
    noUseFor = mean > WORTHWHILE * atFullScale ? noUseFor + seconds : 0;
    if (noUseFor >= FAIR_TRY) {
      // A 30 Hz screen, say, or a slow processor.
      period = mean;
      moveTo(0);
    }
  }

  private void moveTo(int other) {
    step = other;
    keptUpFor = 0;
    noUseFor = 0;
  }
}
