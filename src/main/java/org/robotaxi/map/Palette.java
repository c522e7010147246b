package org.robotaxi.map;

import java.awt.Color;

/**
 * A map's colours. Flow follows magma, whose lightness changes steadily, so it reads in grey print and to colour-blind
 * readers; the busiest links always contrast most with the land.
 */
public final class Palette {
    public static final Palette LIGHT = new Palette(false);
    public static final Palette DARK = new Palette(true);

    final Color water;
    final Color land;
    final Color outerLand;
    final Color shore;
    final Color minorStreet;
    final Color majorStreet;
    final Color text;
    final Color mutedText;
    final Color card;
    final Color cardEdge;
    final Color caution;
    final ColourRamp flow;
    final ColourRamp heat;

    private Palette(boolean dark) {
        water = new Color(dark ? 0x0a111c : 0xcfe0ec);
        land = new Color(dark ? 0x19202b : 0xfffefc);
        outerLand = new Color(dark ? 0x131922 : 0xeef0ee);
        shore = new Color(dark ? 0x283546 : 0xb9ccdb);
        minorStreet = new Color(dark ? 0x323b49 : 0xd5d7db);
        majorStreet = new Color(dark ? 0x465162 : 0xb7bcc4);
        text = new Color(dark ? 0xe6edf3 : 0x24292f);
        mutedText = new Color(dark ? 0x9aa5b1 : 0x57606a);
        card = new Color(dark ? 0xfa161b22 : 0xfaffffff, true);
        cardEdge = new Color(dark ? 0x30363d : 0xd0d7de);
        caution = new Color(dark ? 0xe3b341 : 0x8a5c00);
        flow = dark
                ? new ColourRamp(0xff6a35a0, 0xffa3307e, 0xffe44f64, 0xfffe9f6d, 0xfffcf6b8)
                : new ColourRamp(0xfffba55f, 0xfff4695c, 0xffc03a76, 0xff721f81, 0xff24115a);
        heat = dark
                ? new ColourRamp(0x001d4e89, 0x501f66a8, 0x802287be, 0xa536aecb, 0xc070dbd8)
                : new ColourRamp(0x00fff0a0, 0x60ffe98a, 0x98ffd75e, 0xbfffb83d, 0xd8fb8f2c);
    }
}
