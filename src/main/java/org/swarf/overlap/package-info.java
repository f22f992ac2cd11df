/**
 * Finds whether two problems or models share a law, so that one would solve a part of the other for chosen numbers. Laws
 * are compared by their dimensions and by evaluation, so neither their names nor their arrangement matters.
 */
package org.swarf.overlap;
