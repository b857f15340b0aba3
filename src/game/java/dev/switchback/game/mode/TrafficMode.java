package dev.switchback.game.mode;

import dev.switchback.game.hud.Announcer;
import dev.switchback.game.hud.Hud;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.Drive;
import dev.switchback.game.play.Lineup;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Resources;
import dev.switchback.game.play.Seeds;
import dev.switchback.game.play.Surroundings;
import dev.switchback.game.save.Records;
import dev.switchback.game.save.RunRoad;
import dev.switchback.game.save.Setting;
import dev.switchback.game.ui.Figures;
import dev.switchback.game.ui.Ink;
import dev.switchback.sim.Car;
import dev.switchback.sim.Run;
import java.util.ArrayList;
import java.util.List;

/** What the modes that drive one car through traffic have in common. */
abstract class TrafficMode implements Mode {
  final Resources resources;
  final Look look;
  final RunRoad road;
  final Run run;
  final Figures figures = new Figures();

  private final String name;
  private final Course course;
  private final Contest contest;
  private final Lineup lineup;
  private final Drive drive;
  private final ForkGuide guide;
  private boolean showsOldScores;

  TrafficMode(String name, Resources resources, Course course, Look look, Contest contest) {
    this.name = name;
    this.resources = resources;
    this.course = course;
    this.look = look;
    this.contest = contest;
    lineup = resources.lineup();
    Departure start =
        contest instanceof Contest.Cruise cruise ? cruise.departure() : Departure.USUAL;
    road = RunRoad.of(course.recipe());
    Surroundings surroundings = Surroundings.of(course, look, resources.themes(), start.hour());
    Car car = PlayerCars.of(lineup, 0, start.distance(), start.offset(), start.speed());
    run =
        new Run(
            surroundings.scene(),
            car,
            course.recipe().trafficSeed(),
            contest instanceof Contest.Arcade,
            Run.TRAFFIC_RANGE,
            lineup.rules());
    guide = new ForkGuide(surroundings.scene(), run.itinerary);
    drive = new Drive(surroundings, run, List.of(car), resources.art());
  }

  /** This mode, with this look, on a course. */
  abstract Setup on(Course other);

  @Override
  public Course course() {
    return course;
  }

  @Override
  public Drive drive() {
    return drive;
  }

  @Override
  public Setup again() {
    return on(course);
  }

  @Override
  public Look look() {
    return look;
  }

  @Override
  public Replay replay() {
    return new Replay(contest, course, look, lineup, drive.recording());
  }

  Setup reseeded() {
    return on(course.reseeded(Seeds.draw()));
  }

  @Override
  public void follow(int player, Announcer announcer) {
    guide.follow(drive.car(player).distance(), announcer);
  }

  @Override
  public void draw(int player, Hud hud) {
    hud.readouts.right("DRIVEN", distance(run.metres()), Ink.WHITE);
    if (run.oncomingPoints() > 0) {
      hud.readouts.right(
          "ONCOMING", figures.start().append('+').append(run.oncomingPoints()), Ink.GOLD);
    }
  }

  @Override
  public void end() {
    run.end();
  }

  @Override
  public void autopilot(int player) {
    PlayerCars.autopilot(drive.car(player), null);
  }

  Records.Score score() {
    return new Records.Score(run.score(), Math.round(run.metres()), road, course.recipe().seed());
  }

  @Override
  public Report report() {
    Records.Score own = score();
    ScoreTable scores =
        new ScoreTable(
            resources.saves().records.get(), road, resources.settings().isOn(Setting.MILES));
    return new Report(
        name + " results",
        List.of(
            new Report.Figure("Score", figures.points(own.points()).toString(), Ink.GOLD),
            new Report.Figure("Driven", distance(run.metres())),
            new Report.Figure("Close passes", Integer.toString(run.closePasses())),
            new Report.Figure("Seed", Long.toString(own.seed()))),
        scores.rows(own, showsOldScores),
        choices(scores),
        guide.legs());
  }

  private List<Report.Choice> choices(ScoreTable scores) {
    List<Report.Choice> choices = new ArrayList<>();
    String again = scores.crowdsOutOldScores() ? "Again" : "This road again";
    choices.add(new Report.Choice(again, launcher -> launcher.play(again())));
    choices.add(
        new Report.Choice("A new road", launcher -> launcher.playWhenReady(this::reseeded)));
    if (scores.crowdsOutOldScores()) {
      choices.add(
          new Report.Choice(
              showsOldScores ? "Best scores" : "Rules 1",
              launcher -> showsOldScores = !showsOldScores));
    }
    return choices;
  }

  private CharSequence distance(double metres) {
    return figures.distance(metres, resources.settings().isOn(Setting.MILES));
  }
}
