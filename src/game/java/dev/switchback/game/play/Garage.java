package dev.switchback.game.play;

import dev.switchback.game.save.Progress;
import dev.switchback.game.save.Saves;
import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.save.Store;
import dev.switchback.game.view.Livery;
import dev.switchback.game.view.Paint;
import dev.switchback.sim.rules.CarType;
import dev.switchback.support.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cars that the player owns, which of them are being driven, and in what paint. */
public final class Garage {
  /** The cars that are won, by the key of the cup whose champion takes each. */
  public static final Map<String, CarType> PRIZES =
      Map.of("sunrise", CarType.DINGO, "wildwood", CarType.ZENITH, "summit", CarType.GECKO);

  /** The paints that are won, likewise. */
  public static final Map<String, Paint> PRIZE_PAINTS =
      Map.of("mirage", Paint.MIRAGE, "neon", Paint.NEON, "crown", Paint.GOLD);

  private final Store<Settings> settings;
  private final Store<Progress> progress;

  public Garage(Saves saves) {
    settings = saves.settings;
    progress = saves.progress;
  }

  public boolean owns(CarType type) {
    return hasWon(PRIZES, type);
  }

  public boolean owns(Paint paint) {
    return hasWon(PRIZE_PAINTS, paint);
  }

  /** True as well for a thing that is not a prize. */
  private <T> boolean hasWon(Map<String, T> prizes, T thing) {
    return prizes.entrySet().stream()
        .filter(prize -> prize.getValue().equals(thing))
        .allMatch(prize -> progress.get().cup(prize.getKey()).best() == 1);
  }

  public List<CarType> owned() {
    return CarType.ALL.stream().filter(this::owns).toList();
  }

  /** A player's car, from 0. */
  public CarType car(int player) {
    return named(CarType.ALL, progress.get().wonCars().get(player))
        .filter(this::owns)
        .orElse(CarType.ALL.get(settings.get().get(settingOf(player))));
  }

  /** Gives a player a car, if it is owned. */
  public void choose(int player, CarType type) {
    if (!owns(type) || type == car(player)) {
      return;
    }
    boolean won = PRIZES.containsValue(type);
    if (won || progress.get().wonCars().containsKey(player)) {
      progress.update(old -> old.withWonCar(player, won ? Words.lower(type) : null));
    }
    if (!won) {
      settings.update(old -> old.with(settingOf(player), CarType.ALL.indexOf(type)));
    }
  }

  private static Setting settingOf(int player) {
    return player == 0 ? Setting.CAR : Setting.SECOND_CAR;
  }

  /** The paint in which the first player drives a car. */
  public Paint paint(CarType type) {
    return named(Paint.ALL, progress.get().paints().get(Words.lower(type)))
        .filter(this::owns)
        .orElse(Paint.FACTORY);
  }

  public Livery livery(CarType type) {
    return paint(type).on(type);
  }

  /** Gives a car a paint, if that is owned. */
  public void repaint(CarType type, Paint paint) {
    if (owns(paint)) {
      progress.update(old -> old.withPaint(Words.lower(type), Words.lower(paint)));
    }
  }

  private static <E extends Enum<E>> Optional<E> named(List<E> constants, @Nullable String name) {
    return constants.stream().filter(constant -> Words.lower(constant).equals(name)).findFirst();
  }
}
