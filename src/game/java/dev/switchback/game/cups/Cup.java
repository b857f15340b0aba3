package dev.switchback.game.cups;

import dev.switchback.game.play.Garage;
import dev.switchback.game.save.Progress;
import dev.switchback.game.ui.Figures;
import dev.switchback.game.view.Paint;
import dev.switchback.sim.driver.Skill;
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
 * @param seed what its rivals and their luck are drawn from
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
    ROOKIE(Skill.NOVICE, 1),
    AMATEUR(Skill.NOVICE, 1.14),
    CLUB(Skill.CLUB, 0.93),
    NATIONAL(Skill.CLUB, 1.02),
    EXPERT(Skill.PRO, 0.88),
    MASTER(Skill.PRO, 1);

    public static final List<Level> ALL = List.of(values());

    private final Skill skill;

    /** The share that the best rival uses of the grip that its skill allows. */
    private final double form;

    Level(Skill skill, double form) {
      this.skill = skill;
      this.form = form;
    }
  }

  /** Saved points name no rules, so cups always draw their cars and landscapes from these. */
  static final Rules DRAWN_UNDER = Rules.TWO;

  /** Rivals are drawn from so many of the first teams, however many more there may be. */
  private static final int TEAMS = 19;

  /** Each rival has this much less form than the last, so that a cup has its favourites. */
  private static final double FORM_STEP = 0.012;

  /** The paint that first place wins, if any. */
  public @Nullable Paint paint() {
    return Garage.PRIZE_PAINTS.get(key);
  }

  /** What first place wins, in words. A seed's cup has only its trophy. */
  public Optional<String> prizeName() {
    return Optional.ofNullable(prize)
        .map(car -> Figures.title(car.name()))
        .or(() -> Optional.ofNullable(paint()).map(won -> Figures.title(won.name()) + " paint"));
  }

  /** Entrants 1 and on, the favourite first. */
  public List<Entrant> rivals() {
    List<Integer> teams = shuffled(TEAMS, Hash.of(seed, 1));
    List<CarType> roster = DRAWN_UNDER.roster.cars();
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

  /** The numbers below a count, in a seed's order. */
  static List<Integer> shuffled(int count, long seed) {
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingLong(number -> Hash.of(seed, number)))
        .toList();
  }
}
