package dev.switchback.sim.driver;

import dev.switchback.support.Assets;
import dev.switchback.support.SeededRandom;
import dev.switchback.support.TomlSection;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** A network of one hidden layer, from the rays' readings to steering and pedals. */
public final class NeuralNetwork {
  private static final int VERSION = 1;
  private static final int INPUTS = Rays.READINGS;
  private static final int HIDDEN_UNITS = 12;
  private static final int OUTPUTS = 2;

  /**
   * For each hidden unit: its input weights, its bias, then its output weights. The outputs' biases
   * come last.
   */
  private static final int STRIDE = INPUTS + 1 + OUTPUTS;

  private static final int SIZE = HIDDEN_UNITS * STRIDE + OUTPUTS;

  private final transient double[] weights;

  private NeuralNetwork(double[] weights) {
    this.weights = weights;
  }

  static NeuralNetwork random(SeededRandom dice) {
    return new NeuralNetwork(
        DoubleStream.generate(() -> dice.between(-1, 1)).limit(SIZE).toArray());
  }

  /** The network that {@code switchback train} makes with its default seed. */
  public static NeuralNetwork builtIn() {
    return parse("neural.toml", Assets.text("assets/drivers/neural.toml"));
  }

  public static NeuralNetwork parse(String name, String toml) {
    TomlSection top = TomlSection.parse(name, toml).allow("version", "weights");
    if (top.whole("version") != VERSION || top.list("weights").size() != SIZE) {
      throw top.error(
          "weights", "must be the " + SIZE + " numbers of a version " + VERSION + " network");
    }
    return new NeuralNetwork(
        top.list("weights").stream()
            .mapToDouble(item -> top.bounded("weights", item, -1000, 1000))
            .toArray());
  }

  public String toToml() {
    StringBuilder toml =
        new StringBuilder("# Made by `switchback train`.\nversion = " + VERSION + "\nweights = [");
    for (int i = 0; i < SIZE; i++) {
      toml.append(i % STRIDE == 0 ? "\n  " : " ")
          .append(String.format(Locale.ROOT, "%.6f,", weights[i]));
    }
    return toml.append("\n]\n").toString();
  }

  /** Softsign: shaped like tanh, but plain arithmetic, so it is the same on every JVM. */
  private double hidden(int unit, double[] readings) {
    double sum = weights[unit * STRIDE + INPUTS];
    for (int i = 0; i < INPUTS; i++) {
      sum += weights[unit * STRIDE + i] * readings[i];
    }
    return sum / (1 + Math.abs(sum));
  }

  void respond(double[] readings, double[] response) {
    System.arraycopy(weights, HIDDEN_UNITS * STRIDE, response, 0, OUTPUTS);
    for (int unit = 0; unit < HIDDEN_UNITS; unit++) {
      double activation = hidden(unit, readings);
      for (int out = 0; out < OUTPUTS; out++) {
        response[out] += weights[unit * STRIDE + INPUTS + 1 + out] * activation;
      }
    }
  }

  /**
   * One step of gradient descent on the squared error. {@code error} is the response minus the
   * wanted response.
   */
  void learn(double[] readings, double[] error, double rate) {
    for (int unit = 0; unit < HIDDEN_UNITS; unit++) {
      int at = unit * STRIDE;
      double activation = hidden(unit, readings);
      double gradient = 0;
      for (int out = 0; out < OUTPUTS; out++) {
        gradient += error[out] * weights[at + INPUTS + 1 + out];
        weights[at + INPUTS + 1 + out] -= rate * error[out] * activation;
      }
      gradient *= (1 - Math.abs(activation)) * (1 - Math.abs(activation));
      for (int i = 0; i <= INPUTS; i++) {
        weights[at + i] -= rate * gradient * (i < INPUTS ? readings[i] : 1);
      }
    }
    for (int out = 0; out < OUTPUTS; out++) {
      weights[HIDDEN_UNITS * STRIDE + out] -= rate * error[out];
    }
  }
}
