package dev.switchback.game.view;

import dev.switchback.sim.Car;
import dev.switchback.sim.CarType;
import java.util.List;

/** The colours of cars. */
public final class Liveries {
  /** The livery numbers of the two players. */
  public static final int FIRST_PLAYER = -1, SECOND_PLAYER = -2;

  private static final List<Integer> RIVALS =
      List.of(
          0xffffc21a,
          0xff22c55e,
          0xff8b5cf6,
          0xffff7a1a,
          0xff14c8d8,
          0xffff5fa8,
          0xff3b62f6,
          0xffb6e22c,
          0xff3a4058,
          0xffd8dce8,
          0xff0f9d8a,
          0xffc2410c);
  private static final List<Integer> TRAFFIC =
      List.of(
          0xff3b82f6,
          0xfff5b83d,
          0xff34b37a,
          0xffd9534f,
          0xff9aa5bd,
          0xff7c5cd6,
          0xfff08a3c,
          0xff2fb5c9,
          0xff46506e,
          0xffe8d9b0,
          0xffe879a8);

  private Liveries() {}

  public static int of(Car car) {
    if (car.appearance.livery() < 0) {
      return car.appearance.livery() == SECOND_PLAYER ? 0xff1fa2ff : ofPlayer(car.type);
    }
    List<Integer> colours = car.kind() == null ? RIVALS : TRAFFIC;
    return colours.get(car.appearance.livery() % colours.size());
  }

  public static int ofPlayer(CarType type) {
    return type == CarType.COMET ? 0xfff5222d : type == CarType.VIXEN ? 0xffffd21f : 0xffff6a13;
  }
}
