package dev.voicejar.text;

import org.jspecify.annotations.Nullable;

/** Units of measure and currencies. */
final class Units {
    /** A name takes its plural s at the star. */
    private static final Table MEASURES = new Table("km=kilometer*;m=meter*;cm=centimeter*;mm=millimeter*;"
            + "µm=micrometer*;nm=nanometer*;mi=mile*;yd yds=yard*;ft=foot;in=inch;kg=kilogram*;g=gram*;mg=milligram*;"
            + "lb lbs=pound*;oz=ounce*;l L=liter*;ml mL=milliliter*;gal=gallon*;tsp=teaspoon*;tbsp=tablespoon*;"
            + "h hr hrs=hour*;min mins=minute*;s sec secs=second*;ms=millisecond*;µs=microsecond*;ns=nanosecond*;"
            + "yr yrs=year*;mph=mile* per hour;kph kmh=kilometer* per hour;mpg=mile* per gallon;"
            + "rpm=revolution* per minute;fps=frame* per second;Hz hz=hertz;kHz khz=kilohertz;MHz mhz=megahertz;"
            + "GHz ghz=gigahertz;kB KB kb=kilobyte*;MB mb=megabyte*;GB gb=gigabyte*;TB=terabyte*;"
            + "kbps=kilobit* per second;Mbps=megabit* per second;Gbps=gigabit* per second;W=watt*;kW=kilowatt*;"
            + "MW=megawatt*;kWh=kilowatt hour*;V=volt*;mV=millivolt*;kV=kilovolt*;mA=milliamp*;dB=decibel*;"
            + "cal=calorie*;kcal=kilocalorie*;px=pixel*;%=percent;° º=degree*;°C ºC=degree* celsius;"
            + "°F ºF=degree* fahrenheit;¢=cent*;$ USD=dollar*;€ EUR=euro*;£ GBP=pound*;¥ JPY=yen;₹ INR=rupee*");

    private static final Table SCALES =
            new Table("k K thousand=thousand;m M mn million=million;b B bn billion=billion;T tn trillion=trillion");

    private Units() {}

    /** Returns the name of a unit such as {@code km}, {@code m²} or {@code km/h}, if it is one. */
    static @Nullable String name(String symbol, boolean one) {
        int slash = symbol.indexOf('/');
        if (slash >= 0) {
            String top = name(symbol.substring(0, slash), one);
            String bottom = symbol.indexOf('/', slash + 1) < 0 ? name(symbol.substring(slash + 1), true) : null;
            return top == null || bottom == null ? null : top + " per " + bottom;
        }
        String power = symbol.endsWith("²") ? "square " : symbol.endsWith("³") ? "cubic " : "";
        String name = MEASURES.get(power.isEmpty() ? symbol : symbol.substring(0, symbol.length() - 1));
        if (name == null) {
            return null;
        }
        return power
                + (one
                        ? name.replace("*", "")
                        : name.replace("*", "s").replace("foot", "feet").replace("inch", "inches"));
    }

    /** Returns the word for a scale that follows an amount of money, such as {@code bn}, if it is one. */
    static @Nullable String scale(String symbol) {
        return SCALES.get(symbol);
    }

    /** Reads an amount of money: with two decimals in its two coins, otherwise as a number. */
    static String money(String currency, String amount, boolean attributive) {
        int point = amount.indexOf('.');
        if (point < 0 || amount.length() - point != 3 || currency.equals("¥")) {
            return NumberWords.decimal(amount) + " " + name(currency, attributive || amount.equals("1"));
        }
        String whole = point == 0 ? "0" : amount.substring(0, point);
        int cents = Integer.parseInt(amount.substring(point + 1));
        String major = money(currency, whole, attributive);
        String coin = currency.equals("£")
                ? (cents == 1 ? "penny" : "pence")
                : currency.equals("₹") ? "paise" : name("¢", attributive || cents == 1);
        String minor = NumberWords.cardinal(cents) + " " + coin;
        return cents == 0 ? major : whole.equals("0") ? minor : major + " and " + minor;
    }
}
