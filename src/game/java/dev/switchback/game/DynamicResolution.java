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
  private static final double SHORTEST_PERIOD = 1 / 60.0;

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
  private static final double WORTHWHILE = 0.8;

  /** It is given up after so many seconds on end of being no use, which outlasts a passing load. */
  private static final double FAIR_TRY = 8;

  /** The seconds of being late at the lowest step before full scale is first timed again. */
  private static final double FIRST_RETIMING = 20;

  /** The seconds on time after which a slow pace is forgotten. */
  private static final double RECOVERY = 10;

  /** A slow pace wanders, so it takes this many slower spells on end to count as a change. */
  private static final int SPELLS_TO_WORSEN = 3;

  private int step;

  /** The seconds that a frame is meant to take. */
  private double period = SHORTEST_PERIOD;

  /** The mean frame while something other than pixels is known to set the pace; otherwise 0. */
  private double slowPace;

  private int slowerSpells;

  /** The mean frame of the last spell at full scale. */
  private double atFullScale;

  private double wait = FIRST_WAIT;
  private double retimingWait = FIRST_RETIMING;
  private double keptUpFor, onTimeFor;

  /** The seconds and the frames for which it has been late at the lowest step. */
  private double lateFor, framesLateFor;

  /** The mean frame at the lowest step, during a spell that times full scale again; otherwise 0. */
  private double atLowestScale;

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
    slowPace = 0;
    atLowestScale = 0;
    retimingWait = FIRST_RETIMING;
    wait = FIRST_WAIT;
    onTrialFor = 0;
    beginSpell();
  }

  /**
   * Takes the seconds from one frame to the next, and from one refresh of the screen to the next.
   */
  void follow(double frame, double refresh) {
    period = Math.max(SHORTEST_PERIOD, refresh);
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
    onTimeFor = mean <= KEEPING_UP * period ? onTimeFor + seconds : 0;
    slowPace = onTimeFor < RECOVERY ? slowPace : 0;
    if (atLowestScale > 0) {
      endRetiming(mean);
      return;
    }
    slowerSpells = mean > LATE * slowPace ? slowerSpells + 1 : 0;
    boolean keepsUp =
        mean <= KEEPING_UP * period || (slowPace > 0 && slowerSpells < SPELLS_TO_WORSEN);
    if (TOO_OFTEN * lateFrames >= frames && !keepsUp) {
      lower(mean);
      return;
    }
    lateFor = 0;
    framesLateFor = 0;
    if (onTrialFor > 0) {
      onTrialFor -= seconds;
      wait = onTrialFor > 0 ? wait : FIRST_WAIT;
    }
    keptUpFor = keepsUp ? keptUpFor + seconds : 0;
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
    lateFor += seconds;
    framesLateFor += seconds / mean;
    double pace = lateFor / framesLateFor;
    if (lateFor >= FAIR_TRY && pace > WORTHWHILE * atFullScale) {
      // A slow processor, say.
      slowPace = Math.max(pace, atFullScale);
      moveTo(0);
    } else if (lateFor >= retimingWait) {
      // Full scale may have been timed during a load that has since passed.
      atLowestScale = pace;
      moveTo(0);
    }
  }

  private void endRetiming(double mean) {
    if (atLowestScale > WORTHWHILE * mean) {
      slowPace = Math.max(atLowestScale, mean);
    } else {
      retimingWait = Math.min(LONGEST_WAIT, BACKING_OFF * retimingWait);
      moveTo(STEPS.size() - 1);
    }
    atLowestScale = 0;
  }

  private void moveTo(int other) {
    step = other;
    slowerSpells = 0;
    keptUpFor = 0;
    lateFor = 0;
    framesLateFor = 0;
  }
}
