package dev.switchback.game.cups;

import dev.switchback.game.play.Garage;
import dev.switchback.game.save.Progress;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.view.Paint;
import dev.switchback.game.view.Team;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.driver.Temperament;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.Rules;
import dev.switchback.support.Hash;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Four races against the same rivals.
 *
 * @param key its name in the progress file
 * @param trophy the name of its trophy's picture
 * @param colour as ARGB
 * @param prize the car that first place wins, if any
 * @param seed seeds its rivals and their driving
 */
public record Cup(
    String key,
    String name,
    String trophy,
    int colour,
    Level level,
    @Nullable CarType prize,
    long seed,
    List<Round> rounds) {

  /** How hard the rivals are. */
  public enum Level {
    ROOKIE(DriverSkill.NOVICE, 1),
    AMATEUR(DriverSkill.NOVICE, 1.14),
    CLUB(DriverSkill.CLUB, 0.93),
    NATIONAL(DriverSkill.CLUB, 1.02),
    EXPERT(DriverSkill.PRO, 0.88),
    MASTER(DriverSkill.PRO, 1);

    public static final List<Level> ALL = List.of(values());

    private final DriverSkill skill;

    /** A multiplier on the best rival's cornering grip; 1 is usual for its skill. */
    private final double form;

    Level(DriverSkill skill, double form) {
      this.skill = skill;
      this.form = form;
    }
  }

  /** Saved points name no rules, so cups always take their cars and landscapes from these rules. */
  static final Rules RULES = Rules.TWO;

  /**
   * Rivals come from this many teams at the start of {@link Team#ALL}, so that adding a team
   * changes no cup.
   */
  private static final int TEAMS = 19;

  /**
   * The share of form that each rival lacks against the one before, so that a cup has favourites.
   */
  private static final double FORM_STEP = 0.012;

  /** The paint that first place wins, if any. */
  public @Nullable Paint paint() {
    return Garage.PRIZE_PAINTS.get(key);
  }

  /** What first place wins, in words. A seed's cup has only its trophy. */
  Optional<String> prizeName() {
    return Optional.ofNullable(prize)
        .map(car -> NumberText.title(car.name()))
        .or(() -> Optional.ofNullable(paint()).map(won -> NumberText.title(won.name()) + " paint"));
  }

  /** The entrants numbered from 1, with the favourite first. */
  public List<Entrant> rivals() {
    List<Integer> teams = shuffled(TEAMS, Hash.of(seed, 1));
    List<CarType> roster = RULES.roster.cars();
    List<Integer> cars = shuffled(roster.size(), Hash.of(seed, 2));
    return IntStream.range(0, Progress.ENTRANTS - 1)
        .mapToObj(rank -> rival(rank, teams.get(rank), roster.get(cars.get(rank % cars.size()))))
        .toList();
  }

  private Entrant rival(int rank, int team, CarType type) {
    Temperament own = Temperament.of(seed, rank);
    double form = level.form * (1 - FORM_STEP * rank);
    return new Entrant(
        team,
        type,
        level.skill,
        new Temperament(
            own.cornering() * form,
            own.pace() * Math.sqrt(form),
            own.defence(),
            own.drifts(),
            own.errors()));
  }

  /** The numbers from 0 to {@code count - 1}, shuffled by a seed. */
  static List<Integer> shuffled(int count, long seed) {
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingLong(number -> Hash.of(seed, number)))
        .toList();
  }
}
