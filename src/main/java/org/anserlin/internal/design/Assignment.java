package org.anserlin.internal.design;

import java.util.Arrays;

/** The cheapest way to give each row a column of its own: the Hungarian method, by shortest augmenting paths. */
final class Assignment {
    private static final int NONE = -1;

    private final double[][] cost;
    private final double[] rowPotential;
    private final double[] columnPotential;
    private final int[] rowOfColumn;
    private final int[] columnOfRow;

    private Assignment(double[][] cost) {
        this.cost = cost;
        rowPotential = new double[cost.length];
        columnPotential = new double[cost[0].length];
        rowOfColumn = new int[cost[0].length];
        columnOfRow = new int[cost.length];
        Arrays.fill(rowOfColumn, NONE);
        Arrays.fill(columnOfRow, NONE);
    }

    /** Each row's column. Costs are not negative; an infinite one forbids a pair. Some assignment must be possible. */
    static int[] cheapest(double[][] cost) {
        Assignment assignment = new Assignment(cost);
        for (int row = 0; row < cost.length; row++) {
            assignment.add(row);
        }
        return assignment.columnOfRow;
    }

    private void add(int newRow) {
        int columns = rowOfColumn.length;
        double[] distance = new double[columns];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        int[] reachedFrom = new int[columns];
        boolean[] settled = new boolean[columns];
        double reach = 0;
        int nearest = NONE;
        for (int row = newRow; row != NONE; row = rowOfColumn[nearest]) {
            nearest = NONE;
            for (int column = 0; column < columns; column++) {
                double through = reach + cost[row][column] - rowPotential[row] - columnPotential[column];
                if (!settled[column] && through < distance[column]) {
                    distance[column] = through;
                    reachedFrom[column] = row;
                }
                if (!settled[column] && (nearest == NONE || distance[column] < distance[nearest])) {
                    nearest = column;
                }
            }
            if (nearest == NONE || Double.isInfinite(distance[nearest])) {
                throw new IllegalArgumentException("no column is left for row " + newRow);
            }
            settled[nearest] = true;
            reach = distance[nearest];
        }
        rowPotential[newRow] += reach;
        for (int column = 0; column < columns; column++) {
            if (settled[column] && column != nearest) {
                rowPotential[rowOfColumn[column]] += reach - distance[column];
                columnPotential[column] -= reach - distance[column];
            }
        }
        for (int column = nearest; column != NONE; ) {
            int row = reachedFrom[column];
            int freed = columnOfRow[row];
            rowOfColumn[column] = row;
            columnOfRow[row] = column;
            column = freed;
        }
    }
}
