package dev.switchback.game.view;

import dev.switchback.sim.SimCar;
import java.util.List;

/** A rival's invented name, and its colours. */
public record Team(String name, Livery livery) {
  /** By livery number. Cups are drawn from these, so a new one goes at the end. */
  public static final List<Team> ALL =
      List.of(
          of("Brass Otter", 0xffffc21a, 0xff23283c),
          of("Fernwick Flyers", 0xff22c55e, 0xfff4f6ff),
          of("Violet Comb", 0xff8b5cf6, 0xffc6f23c),
          of("Marmalade Works", 0xffff7a1a, 0xfffff0d0),
          of("Tidewrack", 0xff14c8d8, 0xff14306e),
          of("Pink Pelican", 0xffff5fa8, 0xfff4f6ff),
          of("Cobalt Kettle", 0xff3b62f6, 0xffffd21f),
          of("Lime Kiln", 0xffb6e22c, 0xff5b2ca8),
          of("Night Ferry", 0xff3a4058, 0xff35e0ff),
          of("Paper Heron", 0xffe4e8f4, 0xffe8283c),
          of("Jade Abacus", 0xff0f9d8a, 0xffffc86a),
          of("Rustwater", 0xffc2410c, 0xff9fe0e8),
          of("Plum Thunder", 0xff8a2470, 0xffffa62e),
          of("Sandpiper Six", 0xffe8cf94, 0xff1f7a5c),
          of("Iron Teasel", 0xff8c96ad, 0xffff6a13),
          of("Mint Anvil", 0xff8ff0c4, 0xff23283c),
          of("Ninth Fathom", 0xff1c3a9a, 0xffff7fb8),
          of("Cocoa Rocket", 0xff7a4630, 0xfffff0d0),
          of("Lilac Piston", 0xffc9a8ff, 0xff3b2a8a));

  private static Team of(String name, int body, int stripes) {
    return new Team(name, new Livery(body, stripes));
  }

  /** A rival's team. */
  public static Team of(SimCar rival) {
    return ALL.get(Math.floorMod(rival.appearance.livery(), ALL.size()));
  }
}
