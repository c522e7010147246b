package org.robotaxi.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.robotaxi.model.City;
import org.robotaxi.model.ImportReport;

/** A synthetic square of four nodes, as tables that tests can spoil one at a time. */
public final class TinyCity {
    public static final String NODES = """
            node_id,x_coord,y_coord,zone_id
            1,10,50,A
            2,10.01,50,
            3,10.01,50.01,C
            4,10,50.01,
            """;
    public static final String LINKS = """
            link_id,from_node_id,to_node_id,directed,length,free_speed,lanes,name
            a,1,2,true,700,36,2,Café Street
            b,2,3,true,1100.5,36,1,
            c,3,4,true,700,36,1,
            d,4,1,true,1100.5,36,1,
            """;
    public static final String DEMAND = """
            o_zone_id,d_zone_id,volume,date
            A,C,10,2019-05-15
            C,A,4,2019-05-15
            A,C,20,2019-05-16
            """;

    private TinyCity() {}

    public static Path write(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("node.csv"), NODES);
        Files.writeString(folder.resolve("link.csv"), LINKS);
        Files.writeString(folder.resolve("demand.csv"), DEMAND);
        return folder;
    }

    static long count(City city, String what) {
        return city.report().entries().stream()
                .filter(entry -> entry.what().contains(what))
                .mapToLong(ImportReport.Entry::count)
                .sum();
    }
}
