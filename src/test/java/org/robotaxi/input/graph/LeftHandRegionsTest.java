package org.robotaxi.input.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robotaxi.model.DrivingSide;

class LeftHandRegionsTest {
    /** Each row has a place that keeps left, and then a neighbour that keeps right. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            Dover, 1.31, 51.13, Calais, 1.86, 50.95
            St Helier, -2.11, 49.19, Cherbourg, -1.62, 49.64
            Dublin, -6.26, 53.35, Gibraltar, -5.35, 36.14
            Lerwick, -1.15, 60.15, Torshavn, -6.77, 62.01
            Valletta, 14.51, 35.9, Ragusa, 14.73, 36.93
            Nicosia, 33.37, 35.17, Beirut, 35.5, 33.89
            Sheung Shui, 114.13, 22.5, Shenzhen, 114.06, 22.54
            Macau, 113.545, 22.195, Zhuhai, 113.57, 22.27
            Fukuoka, 130.4, 33.59, Busan, 129.07, 35.18
            Sapporo, 141.35, 43.06, Vladivostok, 131.89, 43.12
            Naha, 127.68, 26.21, Taipei, 121.56, 25.04
            Peshawar, 71.55, 34.01, Jalalabad, 70.45, 34.43
            Karachi, 67.01, 24.86, Muscat, 58.41, 23.59
            Kathmandu, 85.32, 27.71, Lhasa, 91.13, 29.65
            Chittagong, 91.8, 22.35, Sittwe, 92.9, 20.15
            Colombo, 79.86, 6.93, Yangon, 96.16, 16.84
            Nong Khai, 102.74, 17.87, Vientiane, 102.61, 17.97
            Mae Sot, 98.57, 16.71, Myawaddy, 98.5, 16.69
            Bangkok, 100.5, 13.75, Phnom Penh, 104.92, 11.56
            Singapore, 103.82, 1.35, Ho Chi Minh City, 106.7, 10.78
            Kota Kinabalu, 116.07, 5.98, Zamboanga, 122.08, 6.91
            Dili, 125.57, -8.56, Davao, 125.61, 7.07
            Jakarta, 106.83, -6.2, Manila, 120.98, 14.6
            Sydney, 151.21, -33.87, Noumea, 166.45, -22.27
            Darwin, 130.84, -12.46, Port Vila, 168.32, -17.73
            Auckland, 174.76, -36.85, Papeete, -149.57, -17.54
            Apia, -171.76, -13.83, Pago Pago, -170.7, -14.28
            Kampala, 32.58, 0.32, Kigali, 30.06, -1.95
            Kigoma, 29.63, -4.88, Bujumbura, 29.36, -3.38
            Ndola, 28.64, -12.97, Lubumbashi, 27.48, -11.66
            Nairobi, 36.82, -1.29, Mogadishu, 45.32, 2.05
            Cape Town, 18.42, -33.92, Luanda, 13.23, -8.84
            Port Louis, 57.5, -20.16, Saint-Denis, 55.45, -20.88
            Maputo, 32.58, -25.97, Antananarivo, 47.52, -18.88
            Georgetown, -58.16, 6.8, Boa Vista, -60.67, 2.82
            Paramaribo, -55.17, 5.85, Cayenne, -52.33, 4.93
            Castries, -60.99, 14.01, Fort-de-France, -61.07, 14.61
            Port of Spain, -61.51, 10.66, Guiria, -62.3, 10.58
            Charlotte Amalie, -64.93, 18.34, San Juan, -66.1, 18.46
            The Valley, -63.05, 18.22, Marigot, -63.08, 18.07
            Nassau, -77.35, 25.06, Miami, -80.19, 25.76
            Kingston, -76.79, 18, Santiago de Cuba, -75.82, 20.02
            """)
    void neighboursAreToldApart(String left, double lon, double lat, String right, double otherLon, double otherLat) {
        assertThat(LeftHandRegions.sideAt(lon, lat)).as(left).isEqualTo(DrivingSide.LEFT);
        assertThat(LeftHandRegions.sideAt(otherLon, otherLat)).as(right).isEqualTo(DrivingSide.RIGHT);
    }
}
