package glasswork.cli.show;

import static org.junit.Assert.assertEquals;

import com.google.gson.Gson;
import glasswork.cli.Run;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class ShowImagesTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private final Random random = new Random(1);

    @Test
    public void eachWiringShowsEachImageInTurn() throws IOException {
        for (String select : List.of("1", "1x,x1", "0,1", "00,01,10")) {
            int width = 64 * select.split(",").length;
            List<String> first = noise(width);
            List<String> second = noise(width);
            for (String poll : List.of("--poll=false", "--poll")) {
                Run run =
                        Run.of("show", "--chip", "cs1671", "--select", select, poll, "--json", pbm(first), pbm(second));
                assertEquals(select, json(first) + json(second), run.assertOk());
            }
        }
    }

    @Test
    public void blackInAPngIsLit() throws IOException {
        List<String> rows = noise(128);
        BufferedImage image = new BufferedImage(128, 64, BufferedImage.TYPE_INT_RGB);
        for (int dot = 0; dot < 128 * 64; dot++) {
            image.setRGB(dot % 128, dot / 128, rows.get(dot / 128).charAt(dot % 128) == '1' ? 0 : 0xFFFFFF);
        }
        File png = folder.newFile("noise.png");
        ImageIO.write(image, "png", png);
        assertEquals(
                json(rows), Run.of("show", "--chip", "ks0108", "--json", png).assertOk());
    }

    @Test
    public void standardInputListsFilesAndMayHaveBlankLines() throws IOException {
        List<String> rows = noise(128);
        assertEquals(
                json(rows),
                Run.withInput("\r\n" + pbm(rows) + "\r\n\r\n", "show", "--chip", "cs1671", "--json")
                        .assertOk());
    }

    @Test
    public void theRecordedPinsDecodeToTheSameImage() throws IOException {
        List<String> rows = noise(128);
        File vcd = new File(folder.getRoot(), "pins.vcd");
        Run.of("show", "--chip", "cs1671", "--vcd", vcd, pbm(rows)).assertOk();
        String decoded =
                Run.of("decode", vcd, "--chip", "cs1671", "--strict", "--json").assertOk();
        assertEquals(rows, new Gson().fromJson(decoded, Map.class).get("pixels"));
    }

    @Test
    public void anImageOfTheWrongSizeIsRefusedWithBothSizes() throws IOException {
        Path small = pbm(noise(64));
        Run.of("show", "--chip", "cs1671", small).assertRefused(small.toString(), "64 x 64", "128 x 64");
    }

    @Test
    public void aWrongCallNamesItsCause() {
        Run.of("show", "--chip", "cs1671", "absent.png").assertRefused("absent.png");
        Run.of("show", "--chip", "cs1671", "--select", "1x,1x").assertRefused("--select 1x,1x");
        for (String option :
                List.of("--glass=pdc-6x1", "--digits=1-2", "--decimals=1", "--cells", "--rd", "--chips=2")) {
            Run.of("show", "--chip", "cs1671", option).assertRefused(option.split("=")[0] + " is not for the cs1671");
        }
    }

    private List<String> noise(int width) {
        return Stream.generate(() ->
                        random.ints(width, 0, 2).mapToObj(Integer::toString).collect(Collectors.joining()))
                .limit(64)
                .toList();
    }

    private Path pbm(List<String> rows) throws IOException {
        return Files.writeString(
                folder.newFile().toPath(), "P1\n" + rows.get(0).length() + " 64\n" + String.join("\n", rows));
    }

    private static String json(List<String> rows) {
        return "{\"pixels\":[\"" + String.join("\",\"", rows) + "\"]}\n";
    }
}
