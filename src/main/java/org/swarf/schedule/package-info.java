/** A course week by week: its readings, its order of topics, and changes to many dates at once. */
package org.swarf.schedule;
