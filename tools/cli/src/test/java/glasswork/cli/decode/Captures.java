package glasswork.cli.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import glasswork.cli.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.rules.TemporaryFolder;

/** A folder in which a test saves a capture and decodes it, as a GA1621's unless the options name a chip. */
final class Captures extends TemporaryFolder {
    Path path(String name) {
        return getRoot().toPath().resolve(name);
    }

    Path save(byte[] content) {
        try {
            return Files.write(path("capture"), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Run decode(byte[] content, Object... options) {
        Stream<Object> chip = Arrays.asList(options).contains("--chip") ? Stream.of() : Stream.of("--chip", "ga1621");
        Stream<Object> call = Stream.concat(Stream.of("decode", save(content)), chip);
        return Run.of(Stream.concat(call, Arrays.stream(options)).toArray());
    }

    Run decode(String text, Object... options) {
        return decode(text.getBytes(UTF_8), options);
    }

    static JsonObject json(Run run) {
        return JsonParser.parseString(run.assertOk()).getAsJsonObject();
    }

    static void assertPrints(Run run, String... fragments) {
        for (String fragment : fragments) {
            assertTrue(
                    "'" + fragment + "' is not in:\n" + run.out(),
                    run.assertOk().contains(fragment));
        }
    }
}
