package dev.switchback.game.view;

import dev.switchback.drive.view.TrafficPaint;
import dev.switchback.sim.SimCar;

/** The colours of cars. */
public final class Liveries {
  /** The players' livery numbers are negative; a rival's is its {@link Team}'s index. */
  public static final int FIRST_PLAYER = -1;

  public static final int SECOND_PLAYER = -2;

  /** A ghost's colour. */
  public static final int GHOST = 0xff3df5ff;

  private static final Livery SECOND_PLAYER_LIVERY = new Livery(0xff1fa2ff, 0);

  private Liveries() {}

  /** The first player's livery number in a paint: -1, -3, -5 and so on, which leaves -2 free. */
  public static int firstPlayerIn(Paint paint) {
    return FIRST_PLAYER - 2 * Paint.ALL.indexOf(paint);
  }

  public static boolean isRival(SimCar car) {
    return car.kind() == null && car.appearance.livery() >= 0;
  }

  /** The first player's paint; for any other car, the factory's. */
  static Paint paintOf(SimCar car) {
    int number = car.appearance.livery();
    return number >= 0 || number == SECOND_PLAYER
        ? Paint.FACTORY
        : Paint.ALL.get((FIRST_PLAYER - number) / 2 % Paint.ALL.size());
  }

  /** The colour of a car's body. */
  public static int of(SimCar car) {
    if (paintOf(car) == Paint.MIRAGE) {
      return PrizePaints.mirage(car);
    }
    return car.kind() == null ? ofRacer(car).body() : TrafficPaint.of(car);
  }

  /** The colour of its stripes, or 0 if it has none. */
  static int stripesOf(SimCar car) {
    return car.kind() == null ? ofRacer(car).stripes() : 0;
  }

  /** The colours of a car that is not traffic. */
  public static Livery ofRacer(SimCar car) {
    int number = car.appearance.livery();
    if (number >= 0) {
      return Team.of(car).livery();
    }
    return number == SECOND_PLAYER ? SECOND_PLAYER_LIVERY : paintOf(car).on(car.type);
  }
}
