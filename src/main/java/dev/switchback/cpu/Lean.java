package dev.switchback.cpu;

import dev.switchback.projection.Frame;
import dev.switchback.support.Maths;

/** Turns places in a frame, as it is laid out, into places on the screen, and back. */
final class Lean {
  /** How far a step of one pixel to the right on the screen goes in the frame. */
  double frameXStep, frameYStep;

  private double middleX, middleY;

  /** Of the angle, times the zoom. */
  private double sin, cos;

  /** The width of a pixel over its height, and the reverse. */
  private double aspect, stretch;

  /** How far left a step of one pixel down the screen goes in the frame. */
  private double leftARow;

  void set(Frame frame) {
    middleX = frame.width() / 2.0;
    middleY = frame.height() / 2.0;
    sin = frame.lean() == 0 ? 0 : Maths.sin(frame.lean()) * frame.zoom();
    cos = frame.lean() == 0 ? 1 : Maths.cos(frame.lean()) * frame.zoom();
    frameXStep = cos / (sin * sin + cos * cos);
    aspect = frame.pixelAspect();
    stretch = 1 / aspect;
    frameYStep = sin * aspect / (sin * sin + cos * cos);
    leftARow = sin * stretch / (sin * sin + cos * cos);
  }

  double screenX(double x, double y) {
    return middleX + (x - middleX) * cos + (y - middleY) * sin * stretch;
  }

  double screenY(double x, double y) {
    return middleY + (y - middleY) * cos - (x - middleX) * sin * aspect;
  }

  /** Where the middle of a pixel of the screen lies in the frame. */
  double frameX(int column, int row) {
    return middleX + (column + 0.5 - middleX) * frameXStep - (row + 0.5 - middleY) * leftARow;
  }

  double frameY(int column, int row) {
    return middleY + (row + 0.5 - middleY) * frameXStep + (column + 0.5 - middleX) * frameYStep;
  }
}
