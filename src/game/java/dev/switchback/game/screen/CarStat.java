package dev.switchback.game.screen;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.sim.rules.CarType;
import dev.switchback.support.Words;
import java.util.DoubleSummaryStatistics;

/** A number by which cars are compared, drawn as a bar that the car with the most fills. */
public enum CarStat {
  SPEED,
  ACCELERATION,
  GRIP,
  WEIGHT;

  /** The share of the bar that the car with the least fills. */
  private static final double MIN_BAR_SHARE = 0.25;

  /** The weight that is shown for a car of mass 1. */
  private static final double KILOGRAMS_PER_MASS = 1200;

  private double of(CarType type) {
    return switch (this) {
      case SPEED -> type.topSpeed;
      case ACCELERATION -> type.acceleration;
      case GRIP -> type.grip;
      case WEIGHT -> type.mass;
    };
  }

  public String value(CarType type, boolean miles) {
    return switch (this) {
      case SPEED -> new NumberText().speed(of(type), miles) + (miles ? " mph" : " km/h");
      case ACCELERATION, GRIP -> Words.number(of(type)) + " m/s\u00b2";
      case WEIGHT -> new NumberText().points(Math.round(of(type) * KILOGRAMS_PER_MASS)) + " kg";
    };
  }

  /** Draws its label at y, and its bar below. */
  public void draw(Canvas canvas, CarType type, double x, double y, double wide) {
    DoubleSummaryStatistics all = CarType.ALL.stream().mapToDouble(this::of).summaryStatistics();
    double share =
        lerp(MIN_BAR_SHARE, 1, (of(type) - all.getMin()) / (all.getMax() - all.getMin()));
    canvas.text(canvas.body, NumberText.title(name()), 15, x, y, Canvas.LEFT, UiColours.MUTED);
    canvas.slab(x, y + 13, wide, 11, UiColours.FAINT);
    canvas.slab(x, y + 13, wide * share, 11, UiColours.GOLD);
  }
}
