package dev.switchback.game.mode;

import dev.switchback.game.hud.Hud;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.play.Lineup;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Resources;
import dev.switchback.game.play.Surroundings;
import dev.switchback.game.save.Setting;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.road.Road;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.session.Run;
import java.util.List;

/** What the modes that drive one car through traffic have in common. */
public abstract class TrafficMode implements Mode {
  protected final Resources resources;
  protected final Look look;
  protected final Departure departure;
  protected final Run run;
  protected final NumberText numbers = new NumberText();

  private final Course course;
  private final Contest contest;
  private final Lineup lineup;
  private final GameDrive drive;

  protected TrafficMode(Resources resources, Course course, Look look, RunContest contest) {
    this.resources = resources;
    this.course = course;
    this.look = look;
    this.contest = contest;
    lineup = resources.lineup().on(course.road());
    departure = contest.departure();
    Surroundings surroundings =
        course instanceof Circuit circuit
            ? Surroundings.of(circuit, look, resources.themes(), circuit.hour).withoutRacing()
            : Surroundings.of(course, look, resources.themes(), departure.hour(), lineup.rules());
    SimCar car =
        PlayerCars.of(lineup, 0, departure.distance(), departure.offset(), departure.speed());
    run =
        new Run(
            Surroundings.layoutOf(surroundings.scene()),
            car,
            course.recipe().trafficSeed(),
            contest.isTimed(),
            trafficRange(course.road(), lineup.rules()),
            lineup.rules());
    drive = new GameDrive(surroundings, run, List.of(car), resources.art());
  }

  /** On a short lap, traffic that joined further ahead would come round on top of the player. */
  private static double trafficRange(Road road, Rules rules) {
    return road.closed()
        ? Math.min(road.length() / 3, rules.traffic.ahead())
        : rules.traffic.ahead();
  }

  @Override
  public Course course() {
    return course;
  }

  @Override
  public Contest contest() {
    return contest;
  }

  @Override
  public GameDrive drive() {
    return drive;
  }

  @Override
  public Look look() {
    return look;
  }

  @Override
  public Replay replay() {
    return new Replay(contest, course, look, lineup, drive.recording());
  }

  @Override
  public void draw(int player, Hud hud) {
    hud.readouts.right("DRIVEN", distance(run.metres()), UiColours.WHITE);
  }

  @Override
  public void end() {
    run.end();
  }

  @Override
  public void autopilot(int player) {
    PlayerCars.autopilot(drive.car(player), null);
  }

  protected boolean miles() {
    return resources.settings().isOn(Setting.MILES);
  }

  protected CharSequence distance(double metres) {
    return numbers.distance(metres, miles());
  }
}
