package dev.switchback.game.mode;

import dev.switchback.game.play.Course;
import dev.switchback.game.play.Lineup;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Recording;

/**
 * A drive as its set-up and its players' controls. Rivals, traffic and weather follow from those,
 * so starting it afresh and playing the controls in gives it again, to the last bit.
 */
public record Replay(
    Contest contest, Course course, Look look, Lineup lineup, Recording recording) {
  /**
   * Makes the setup, which may be slow. Do not call {@link Mode#follow} or {@link Mode#end} on the
   * mode that it starts, since those save what was earned.
   */
  public Setup setup() {
    Setup setup = contest.on(course, look, recording.players());
    return resources -> setup.start(resources.withLineup(lineup));
  }

  /** What it is, in a few words. */
  public String title() {
    return contest.title(this);
  }
}
