package dev.switchback.game.screen;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Figures;
import dev.switchback.game.ui.Ink;
import dev.switchback.sim.rules.CarType;
import dev.switchback.support.Words;
import java.util.DoubleSummaryStatistics;

/** What cars are compared by, each as a bar on which the greatest is full. */
public enum CarFigure {
  SPEED,
  ACCELERATION,
  GRIP,
  WEIGHT;

  /** The least car's share of the bar. */
  private static final double LEAST = 0.25;

  /** What a car of mass 1 is said to weigh. */
  private static final double KILOGRAMS = 1200;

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
      case SPEED -> new Figures().speed(of(type), miles) + (miles ? " mph" : " km/h");
      case ACCELERATION, GRIP -> Words.number(of(type)) + " m/s\u00b2";
      case WEIGHT -> new Figures().points(Math.round(of(type) * KILOGRAMS)) + " kg";
    };
  }

  /** Draws its label at a height, and its bar under that. */
  public void draw(Canvas canvas, CarType type, double x, double y, double wide) {
    DoubleSummaryStatistics all = CarType.ALL.stream().mapToDouble(this::of).summaryStatistics();
    double share = lerp(LEAST, 1, (of(type) - all.getMin()) / (all.getMax() - all.getMin()));
    canvas.text(canvas.body, Figures.title(name()), 15, x, y, Canvas.LEFT, Ink.MUTED);
    canvas.slab(x, y + 13, wide, 11, Ink.FAINT);
    canvas.slab(x, y + 13, wide * share, 11, Ink.GOLD);
  }
}
