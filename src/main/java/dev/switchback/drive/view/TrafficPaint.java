package dev.switchback.drive.view;

import dev.switchback.sim.SimCar;
import java.util.List;

/** The colours of traffic. */
public final class TrafficPaint {
  private static final List<Integer> COLOURS =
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

  private TrafficPaint() {}

  /** The ARGB colour of a vehicle's body. */
  public static int of(SimCar car) {
    return COLOURS.get(car.appearance.livery() % COLOURS.size());
  }
}
