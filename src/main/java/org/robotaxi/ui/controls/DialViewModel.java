package org.robotaxi.ui.controls;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;
import org.robotaxi.model.BadInputException;
import org.robotaxi.ui.session.CityScale;
import org.robotaxi.ui.session.OpenCity;
import org.robotaxi.ui.session.Session;

/**
 * One setting as a slider position and as text. The slider moves in round steps; where the limit can be lifted, its
 * far end does that.
 */
final class DialViewModel {
    static final String NO_LIMIT = "No limit";

    private static final Set<String> WORDS_FOR_NO_LIMIT = Set.of("", "nolimit", "none", "unlimited", "∞");
    /** Commas must group thousands, so that a decimal comma is refused and not misread. */
    private static final Pattern NUMBER =
            Pattern.compile("\\$?((?:[1-9]\\d{0,2}(?:,\\d{3}){1,5}|\\d{1,18})(?:\\.\\d{0,18})?|\\.\\d{1,18})([km]?)");

    private static final int MOST_STEPS = 250;
    /** The share of the track that stands for no limit. */
    private static final double LIFTED_SHARE = 0.06;

    private final Session session;
    private final Dial dial;
    private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
    private double reach = 1;

    DialViewModel(Session session, Dial dial) {
        this.session = session;
        this.dial = dial;
        session.city().subscribe(this::fitTo);
        session.parameters().subscribe(changed -> stretch());
    }

    private void fitTo(@Nullable OpenCity city) {
        double useful = dial.reach(city == null ? new CityScale(1e6, 1e4, 1e5) : city.scale());
        reach = useful > 0 ? CityScale.roundUp(useful) : 1;
        stretch();
        problem.set("");
    }

    private void stretch() {
        if (Double.isFinite(value()) && value() > reach) {
            reach = CityScale.roundUp(value());
        }
    }

    Dial dial() {
        return dial;
    }

    /** Runs the action now, and whenever the title, position or text may have changed. */
    void onChange(Runnable action) {
        session.city().subscribe(city -> action.run());
        session.parameters().subscribe(changed -> action.run());
    }

    String title() {
        return dial.title(session.parameters().get().drivingSide());
    }

    /** Why the last text was refused, or empty. */
    ReadOnlyStringProperty problem() {
        return problem.getReadOnlyProperty();
    }

    /** From 0 to 1. */
    double position() {
        return Double.isInfinite(value()) ? 1 : value() / reach * finiteShare();
    }

    void slideTo(double position) {
        if (dial.canBeLifted() && position > 1 - LIFTED_SHARE / 2) {
            set(Double.POSITIVE_INFINITY);
        } else {
            setSteps(Math.round(position / finiteShare() * reach / step().doubleValue()));
        }
    }

    /** Moves one step up for 1, or down for -1. */
    void nudge(int direction) {
        if (Double.isInfinite(value())) {
            set(direction < 0 ? reach : value());
        } else if (direction > 0 && value() >= reach && dial.canBeLifted()) {
            set(Double.POSITIVE_INFINITY);
        } else {
            setSteps(Math.max(0, Math.round(value() / step().doubleValue()) + direction));
        }
    }

    String text() {
        if (Double.isInfinite(value())) {
            return NO_LIMIT;
        }
        String digits = digits(value());
        return switch (dial.unit) {
            case "$" -> "$" + digits;
            case "h" -> digits + " h";
            default -> digits + dial.unit;
        };
    }

    /** Takes "150000", "$150,000", "150k", "20%" or "no limit". Other text changes nothing and sets the problem. */
    void type(String typed) {
        String bare = typed.toLowerCase(Locale.ROOT).replaceAll("[\\s\\h]", "");
        if (dial.canBeLifted() && WORDS_FOR_NO_LIMIT.contains(bare)) {
            set(Double.POSITIVE_INFINITY);
            return;
        }
        Matcher number =
                NUMBER.matcher(bare.endsWith(dial.unit) ? bare.substring(0, bare.length() - dial.unit.length()) : bare);
        if (!number.matches()) {
            refuse();
            return;
        }
        int power =
                switch (number.group(2)) {
                    case "k" -> 3;
                    case "m" -> 6;
                    default -> 0;
                };
        try {
            set(new BigDecimal(number.group(1).replace(",", ""))
                    .scaleByPowerOfTen(power - (dial.isPercent() ? 2 : 0))
                    .doubleValue());
        } catch (BadInputException outOfRange) {
            refuse();
        }
    }

    private void refuse() {
        String number = dial == Dial.LEFT_TURNS_PER_TRIP ? "a whole number such as 2" : "a number such as 12,500";
        problem.set(
                dial.canBeLifted()
                        ? "Type " + number + ", or “no limit”."
                        : "Type a percentage from 0 to " + digits(dial.setting.max()) + ".");
    }

    private String digits(double value) {
        BigDecimal shown = BigDecimal.valueOf(value)
                .movePointRight(dial.isPercent() ? 2 : 0)
                .stripTrailingZeros();
        return String.format(Locale.US, "%,." + Math.max(0, shown.scale()) + "f", shown);
    }

    private double value() {
        return session.parameters().get().get(dial.setting);
    }

    private void setSteps(long steps) {
        set(Math.min(reach, step().multiply(BigDecimal.valueOf(steps)).doubleValue()));
    }

    private void set(double value) {
        session.setParameters(session.parameters().get().with(dial.setting, value));
        problem.set("");
    }

    /** A power of ten. */
    private BigDecimal step() {
        int power = (int) Math.ceil(Math.log10(reach / MOST_STEPS));
        return BigDecimal.ONE.scaleByPowerOfTen(dial == Dial.LEFT_TURNS_PER_TRIP ? Math.max(0, power) : power);
    }

    private double finiteShare() {
        return dial.canBeLifted() ? 1 - LIFTED_SHARE : 1;
    }
}
