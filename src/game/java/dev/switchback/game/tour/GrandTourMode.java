package dev.switchback.game.tour;

import dev.switchback.course.layout.RoadFurniture;
import dev.switchback.game.endless.ArcadeMode;
import dev.switchback.game.endless.ForkGuide;
import dev.switchback.game.free.CruiseMode;
import dev.switchback.game.hud.Announcer;
import dev.switchback.game.hud.Hud;
import dev.switchback.game.hud.Readouts;
import dev.switchback.game.mode.Code;
import dev.switchback.game.mode.Departure;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.mode.Report;
import dev.switchback.game.mode.RunContest;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.mode.TrafficMode;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.EndlessCourse;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Resources;
import dev.switchback.game.play.Seeds;
import dev.switchback.game.save.RunRoad;
import dev.switchback.game.save.Store;
import dev.switchback.game.save.TourRecords;
import dev.switchback.game.sound.Cue;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.Panel;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.view.Liveries;
import dev.switchback.game.view.Team;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forking;
import dev.switchback.road.fork.Forks;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.SimEvent;
import dev.switchback.sim.driver.DrivingStyle;
import dev.switchback.sim.session.Chase;
import dev.switchback.sim.session.GrandTour;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Four stages of the grand road against the clock, with a rival on each and a goal at the end. */
public final class GrandTourMode extends TrafficMode {
  public static final RunContest CONTEST = new Tour();

  private static final double MAP_BEFORE_FORK_METRES = 680;

  /** The map is hidden this far before the fork's first signs, so that it does not cover them. */
  private static final double SIGN_CLEARANCE_METRES = 50;

  /** The map shows again for this far, with the branch that was taken. */
  private static final double MAP_AFTER_FORK_METRES = 220;

  private static final double FEET_PER_METRE = 3.28084;

  private static final List<String> STAGE_LABELS =
      IntStream.rangeClosed(1, GrandTour.STAGES)
          .mapToObj(stage -> "STAGE " + stage + " / " + GrandTour.STAGES)
          .toList();

  public final GrandTour tour;
  private final Store<TourRecords> records;
  private final ForkGuide guide;
  private final Panel map;

  /** This arrival's entry in the table; null until it is saved. */
  private TourRecords.@Nullable Score savedScore;

  /** A run against the clock to a goal of the grand road. */
  public record Tour() implements RunContest {
    @Override
    public String name() {
      return "Grand Tour";
    }

    @Override
    public Recipe recipe(RunRoad road, long seed) {
      return ArcadeMode.recipe(road, seed);
    }

    @Override
    public Code code(Recipe recipe) {
      return new Code.Tour(recipe.seed());
    }

    @Override
    public boolean suits(Course course) {
      return Forking.isGrand(course.road()) && Forks.any(course.road());
    }

    @Override
    public String title(Replay replay) {
      return name() + ", seed " + replay.course().recipe().seed();
    }

    @Override
    public Setup on(Course course, Look look, int players) {
      return GrandTourMode.on(course, look);
    }
  }

  private GrandTourMode(Resources resources, Course course, Look look) {
    super(resources, course, look, CONTEST);
    records = resources.saves().tours;
    tour = run.makeGrandTour(course.recipe().trafficSeed());
    guide = new ForkGuide(drive().scene, run.itinerary, true, 0);
    drive().includeInRewind(guide);
    TourMap before = new TourMap(records.get());
    map = (canvas, x, y, wide, high) -> before.draw(canvas, tour, x, y, wide, high);
    drive().modeSprites =
        Stream.concat(TourMap.SPRITES.stream(), GoalArch.SPRITES.stream()).toList();
    drive().viewers.get(0).props =
        placements -> {
          if (tour.isLastStage()) {
            GoalArch.addTo(placements, drive().scene.road());
          }
        };
  }

  public static Setup onSeed(long seed) {
    return on(EndlessCourse.of(ArcadeMode.recipe(RunRoad.GRAND, seed)), Look.USUAL);
  }

  /** The course must be the grand road, with its forks. */
  public static Setup on(Course course, Look look) {
    return resources -> new GrandTourMode(resources, course, look);
  }

  @Override
  public Setup again() {
    return on(course(), look);
  }

  /** A cruise from the goal, along the same road and from the same hour. */
  Setup drivingOn() {
    Course routed = EndlessCourse.of(course().recipe().with("route", route()));
    Departure goal = new Departure(GrandTour.GOAL, 0, 0, drive().conditions.hour());
    return CruiseMode.from(goal, routed, look);
  }

  private String route() {
    return IntStream.range(0, tour.stage())
        .mapToObj(stage -> tour.branchAfter(stage) == Side.LEFT ? "L" : "R")
        .collect(Collectors.joining());
  }

  @Override
  public void follow(int player, Announcer announcer) {
    SimCar car = drive().car(player);
    if (!tour.isLastStage()) {
      guide.follow(car.distance(), announcer);
    }
    if (car.did(SimEvent.FINISH) && tour.hasArrived()) {
      announcer.say("GOAL", "+" + numbers.points(run.lastAward()), UiColours.GOLD, Cue.FANFARE);
      keepScore();
    } else if (car.did(SimEvent.GO) || tour.news() == GrandTour.News.STAGE) {
      beginStage(announcer);
    } else if (tour.news() == GrandTour.News.CAUGHT) {
      String reward = rivalName() + ": +" + GrandTour.RIVAL_SECONDS + " seconds";
      announcer.say("CAUGHT", reward, UiColours.GREEN, Cue.CHIME);
    } else if (tour.news() == GrandTour.News.ESCAPED) {
      announcer.say("", rivalName() + " got away", UiColours.WHITE, Cue.MOVE);
    } else {
      ArcadeMode.announce(run, car, numbers, announcer);
    }
  }

  private void beginStage(Announcer announcer) {
    String route = route();
    if (!records.get().driven().contains(route)) {
      records.update(old -> old.withDriven(route));
    }
    Chase chase = tour.chase();
    announcer.introduce(
        "STAGE " + (tour.stage() + 1),
        "Catch " + rivalName(),
        List.of(
            "in the " + NumberText.title(chase.car.type.name()) + ",",
            describe(chase.rival.manner())));
  }

  private String rivalName() {
    return Team.of(tour.chase().car).name();
  }

  private static String describe(DrivingStyle manner) {
    return switch (manner) {
      case STEADY -> "who keeps a steady pace";
      case SPRINTER -> "who is quick only on the straights";
      case CORNERER -> "who hardly lifts for a bend";
      case WEAVER -> "who weaves from lane to lane";
      case BLOCKER -> "who moves over to block you";
      case TEASER -> "who waits for you, and then runs";
    };
  }

  @Override
  public void draw(int player, Hud hud) {
    double distance = drive().car(player).distance();
    hud.readouts.left("SCORE", numbers.points(run.score()), Readouts.NARROW, UiColours.GOLD);
    drawRival(hud, tour.chase());
    hud.readouts.timeLeft(run.timeLeft(), run.stageShare());
    hud.readouts.right(
        STAGE_LABELS.get(tour.stage()), distance(tour.stageEnd() - distance), UiColours.WHITE);
    ArcadeMode.drawOncoming(run, numbers, hud);
    if (!run.isOver() && showsMap(distance)) {
      hud.announcer.showMap(map);
    }
  }

  private void drawRival(Hud hud, Chase chase) {
    int colour = Liveries.of(chase.car);
    if (chase.state() == Chase.State.CAUGHT) {
      hud.readouts.gap("RIVAL", "Caught", UiColours.GREEN, colour);
    } else if (chase.state() == Chase.State.ON) {
      long lead = Math.round(Math.max(0, chase.lead()) * (miles() ? FEET_PER_METRE : 1));
      hud.readouts.gap(
          "RIVAL",
          numbers.start().append(lead).append(miles() ? " ft" : " m"),
          UiColours.WHITE,
          colour);
    }
  }

  private boolean showsMap(double distance) {
    Road road = drive().scene.road();
    double ahead = road.nextFork(distance - MAP_AFTER_FORK_METRES) - distance;
    boolean beforeSigns =
        ahead < MAP_BEFORE_FORK_METRES
            && ahead > RoadFurniture.FIRST_FORK_GANTRY + SIGN_CLEARANCE_METRES;
    return run.clock() < 0 || ahead < 0 || (beforeSigns && !tour.isLastStage());
  }

  @Override
  public void end() {
    super.end();
    keepScore();
  }

  /** An arrival is saved at once, under the last initials, so that driving on loses nothing. */
  private void keepScore() {
    if (tour.hasArrived() && savedScore == null) {
      TourRecords.Score score =
          new TourRecords.Score(
              initials(),
              run.world().rules.number,
              run.score(),
              tour.arrivalSeconds(),
              route(),
              tour.caught(),
              course().recipe().seed(),
              drive().rewind.wasUsed());
      savedScore = score;
      records.update(old -> old.with(score));
    }
  }

  /** The initials with which the table was last signed. */
  String initials() {
    return records.get().initials();
  }

  /** This arrival's place on the table, from 1; 0 if it has none. */
  int place() {
    return savedScore == null ? 0 : 1 + table().indexOf(savedScore);
  }

  void sign(String initials) {
    TourRecords.Score score = savedScore;
    if (score != null) {
      records.update(old -> old.signing(score, initials));
      savedScore = score.signed(initials);
    }
  }

  private List<TourRecords.Score> table() {
    return records.get().table(run.world().rules);
  }

  /** An arrival's figures, in one line. */
  String summary() {
    return numbers.points(run.score()).toString()
        + " points in "
        + numbers.tenths(tour.arrivalSeconds())
        + ", with "
        + rivalsCaught()
        + " rivals caught";
  }

  private String rivalsCaught() {
    return tour.caught() + " of " + GrandTour.STAGES;
  }

  @Override
  public Report report() {
    List<Report.Choice> choices = new ArrayList<>();
    choices.add(new Report.Choice("Again", launcher -> launcher.play(again())));
    choices.add(
        new Report.Choice(
            "A new road", launcher -> launcher.playWhenReady(() -> onSeed(Seeds.draw()))));
    if (tour.hasArrived()) {
      choices.add(
          new Report.Choice("Drive on", launcher -> launcher.playWhenReady(this::drivingOn)));
    }
    return new Report(
        CONTEST.name() + " results",
        List.of(
            new Report.Figure(
                drive().rewind.wasUsed() ? "Score, rewound" : "Score",
                numbers.points(run.score()).toString(),
                UiColours.GOLD),
            tour.hasArrived()
                ? new Report.Figure("Time", numbers.tenths(tour.arrivalSeconds()))
                : new Report.Figure("Short by", distance(GrandTour.GOAL - run.metres())),
            new Report.Figure("Rivals caught", rivalsCaught()),
            new Report.Figure("Seed", Long.toString(course().recipe().seed()))),
        rows(),
        choices,
        guide.legs().stream().limit(tour.stage() + 1L).toList());
  }

  private List<Report.Row> rows() {
    List<Report.Row> rows = new ArrayList<>();
    rows.add(Report.Row.headings("Best arrivals", "Goal", "Time"));
    for (TourRecords.Score score : table()) {
      rows.add(
          new Report.Row(
              score.equals(savedScore) ? UiColours.GOLD : UiColours.WHITE,
              Integer.toString(rows.size()),
              score.initials()
                  + "    "
                  + numbers.points(score.points())
                  + (score.rewound() ? Report.REWOUND : ""),
              NumberText.title(TourRecords.landscapeOf(score.route()).name()),
              numbers.tenths(score.seconds()).toString()));
    }
    while (rows.size() <= Report.MAX_ROWS) {
      rows.add(new Report.Row(UiColours.FAINT, Integer.toString(rows.size()), "-", "-", "-"));
    }
    return rows;
  }
}
