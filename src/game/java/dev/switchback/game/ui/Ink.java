package dev.switchback.game.ui;

/** The colours of the interface, as ARGB. */
public final class Ink {
  public static final int WHITE = 0xffffffff, MUTED = 0xffaab6e6, NAVY = 0xff0d1233;
  public static final int PINK = 0xffff3d7f,
      GOLD = 0xffffd23c,
      CYAN = 0xff35d0ff,
      GREEN = 0xff4be38a,
      RED = 0xffff5a5a;
  public static final int PANEL = 0xec0d1233,
      LIT_PANEL = 0xff2b3578,
      HUD_PANEL = 0xe80d1233,
      RAISED = 0xff39449a,
      VEIL = 0xc40f1440,
      FAINT = 0x38ffffff;

  private Ink() {}
}
