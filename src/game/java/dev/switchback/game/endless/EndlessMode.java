package dev.switchback.game.endless;

import dev.switchback.game.hud.Announcer;
import dev.switchback.game.mode.Report;
import dev.switchback.game.mode.RunContest;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.mode.TrafficMode;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Resources;
import dev.switchback.game.play.Seeds;
import dev.switchback.game.save.Records;
import dev.switchback.game.save.RunRoad;
import dev.switchback.game.ui.UiColours;
import java.util.ArrayList;
import java.util.List;

/** A drive through traffic on an endless road, which may fork, for a score. */
public abstract class EndlessMode extends TrafficMode {
  protected final RunRoad road;

  private final String name;
  private final ForkGuide guide;
  private boolean showsOldScores;

  protected EndlessMode(
      String name, Resources resources, Course course, Look look, RunContest contest) {
    super(resources, course, look, contest);
    this.name = name;
    road = RunRoad.of(course.recipe());
    guide = new ForkGuide(drive().scene, run.itinerary, contest.isTimed(), departure.distance());
    drive().includeInRewind(guide);
  }

  /** This mode, with this look, on a course. */
  protected abstract Setup on(Course other);

  @Override
  public Setup again() {
    return on(course());
  }

  protected Setup reseeded() {
    return on(course().reseeded(Seeds.draw()));
  }

  @Override
  public void follow(int player, Announcer announcer) {
    guide.follow(drive().car(player).distance(), announcer);
  }

  Records.Score score() {
    return new Records.Score(
        run.score(),
        Math.round(run.metres()),
        road,
        course().recipe().seed(),
        drive().rewind.wasUsed());
  }

  @Override
  public Report report() {
    Records.Score own = score();
    ScoreTable scores = new ScoreTable(resources.saves().records.get(), road, miles());
    return new Report(
        name + " results",
        List.of(
            new Report.Figure(
                own.rewound() ? "Score, rewound" : "Score",
                numbers.points(own.points()).toString(),
                UiColours.GOLD),
            new Report.Figure("Driven", distance(run.metres())),
            new Report.Figure("Close passes", Integer.toString(run.closePasses())),
            new Report.Figure("Seed", Long.toString(own.seed()))),
        scores.rows(own, showsOldScores),
        choices(scores),
        guide.legs());
  }

  private List<Report.Choice> choices(ScoreTable scores) {
    List<Report.Choice> choices = new ArrayList<>();
    String again = scores.needsPageForOldScores() ? "Again" : "This road again";
    choices.add(new Report.Choice(again, launcher -> launcher.play(again())));
    choices.add(
        new Report.Choice("A new road", launcher -> launcher.playWhenReady(this::reseeded)));
    if (scores.needsPageForOldScores()) {
      choices.add(
          new Report.Choice(
              showsOldScores ? "Best scores" : "Rules 1",
              launcher -> showsOldScores = !showsOldScores));
    }
    return choices;
  }
}
