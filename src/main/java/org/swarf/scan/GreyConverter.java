package org.swarf.scan;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;

/** Turns a decoded picture of any kind into grey. It takes the stored values, since Java would lighten a grey picture's. */
final class GreyConverter {
    private GreyConverter() {}

    static GreyImage convert(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        byte[] pixels = new byte[width * height];
        ColorModel model = image.getColorModel();
        int space = model.getColorSpace().getType();
        if (image.getType() == BufferedImage.TYPE_BYTE_GRAY) {
            image.getRaster().getDataElements(0, 0, width, height, pixels);
        } else if (model instanceof IndexColorModel palette && image.getRaster().getNumBands() == 1) {
            fromPalette(image.getRaster(), palette, pixels);
        } else if ((space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB)
                && model instanceof ComponentColorModel
                && model.getComponentSize(0) <= 16
                && !model.isAlphaPremultiplied()) {
            fromSamples(image.getRaster(), model, pixels);
        } else {
            int[] row = new int[width];
            for (int y = 0; y < height; y++) {
                image.getRGB(0, y, width, 1, row, 0, width);
                for (int x = 0; x < width; x++) {
                    pixels[y * width + x] = greyOf(row[x]);
                }
            }
        }
        return new GreyImage(width, height, pixels, model.getPixelSize() == 1);
    }

    static int brightness(int red, int green, int blue) {
        return (77 * red + 150 * green + 29 * blue) >> 8;
    }

    private static void fromPalette(Raster raster, IndexColorModel palette, byte[] pixels) {
        byte[] greys = new byte[1 << palette.getPixelSize()];
        for (int i = 0; i < Math.min(greys.length, palette.getMapSize()); i++) {
            greys[i] = greyOf(palette.getRGB(i));
        }
        int width = raster.getWidth();
        int[] row = new int[width];
        for (int y = 0; y < raster.getHeight(); y++) {
            raster.getPixels(0, y, width, 1, row);
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] = greys[row[x]];
            }
        }
    }

    private static void fromSamples(Raster raster, ColorModel model, byte[] pixels) {
        int width = raster.getWidth();
        int bands = raster.getNumBands();
        int most = (1 << model.getComponentSize(0)) - 1;
        boolean colour = model.getNumColorComponents() == 3;
        boolean alpha = model.hasAlpha();
        int[] row = new int[width * bands];
        for (int y = 0; y < raster.getHeight(); y++) {
            raster.getPixels(0, y, width, 1, row);
            for (int i = 0; most != 255 && i < row.length; i++) {
                row[i] = row[i] * 255 / most;
            }
            for (int x = 0, i = 0; x < width; x++, i += bands) {
                int grey = colour ? brightness(row[i], row[i + 1], row[i + 2]) : row[i];
                pixels[y * width + x] = alpha ? onWhite(grey, row[i + bands - 1]) : (byte) grey;
            }
        }
    }

    private static byte greyOf(int argb) {
        return onWhite(brightness((argb >> 16) & 0xff, (argb >> 8) & 0xff, argb & 0xff), argb >>> 24);
    }

    private static byte onWhite(int grey, int alpha) {
        return (byte) (255 - (255 - grey) * alpha / 255);
    }
}
