package dev.voicejar.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ArithmeticCoderTest {
    @Property(tries = 200, seed = "1")
    void anyNumbersReadBackUnderAnyOddsInTheBitsThatWereCounted(@ForAll long seed) {
        Random random = new Random(seed);
        byte[][][] odds = {{new byte[1 + random.nextInt(6)], {0}, {-1}}};
        random.nextBytes(odds[0][0]);
        int[] numbers = random.ints(random.nextInt(60), 0, 21).toArray();
        ArithmeticCoder writer = new ArithmeticCoder(odds, null);
        IntStream.range(0, numbers.length).forEach(i -> writer.code(0, i % 3, numbers[i], 20));
        long counted = writer.bits();
        IntStream.of(numbers).forEach(number -> writer.plain(number, 5));

        byte[] bytes = writer.finish();

        ArithmeticCoder reader = new ArithmeticCoder(odds, bytes);
        assertThat(IntStream.range(0, numbers.length)
                        .map(i -> reader.code(0, i % 3, 0, 20))
                        .toArray())
                .isEqualTo(numbers);
        assertThat(IntStream.of(numbers).map(number -> reader.plain(0, 5)).toArray())
                .isEqualTo(numbers);
        assertThat(8L * bytes.length).isLessThanOrEqualTo(counted + 5L * numbers.length + 8);
    }

    @Test
    void aNumberTakesTheBitsOfItsProbability() {
        byte[] row = {63, (byte) 191};
        double bits = -Math.log((1 - 127 / 512.0) * (1 - 383 / 512.0) * (383 / 512.0)) / Math.log(2);
        ArithmeticCoder writer = new ArithmeticCoder(new byte[][][] {{row}}, null);

        IntStream.range(0, 8000).forEach(i -> writer.code(0, 0, 2, 9));

        assertThat((double) writer.finish().length).isCloseTo(1000 * bits, within(2.0));
        assertThat(ArithmeticCoder.lengths(row, 3)[2]).isCloseTo((float) bits, within(1e-5f));
    }

    @Test
    void readingPastTheEndIsRefused() {
        ArithmeticCoder reader = new ArithmeticCoder(new byte[0][][], new byte[2]);

        assertThatThrownBy(() -> reader.plain(0, 24)).isInstanceOf(IllegalArgumentException.class);
    }
}
