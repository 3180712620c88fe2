// How a pasted or opened table was read, and the choice of another reading.
import type { Phrases } from "../types/phrase.js";

export const reading = {
  title: ["How it was read", "Lecture des données"],
  understood: ["What was read", "Ce qui a été lu"],
  table: ["Read as a table: {size}", "Lu comme un tableau : {size}"],
  list: ["Read as a list: {size}", "Lu comme une liste : {size}"],
  literal: ["Read as a program’s data: {size}", "Lu comme les données d’un programme : {size}"],
  latex: ["Read as a LaTeX table: {size}", "Lu comme un tableau LaTeX : {size}"],
  codewords: ["{count} {count|codeword|codewords}", "{count} {count|mot|mots} de code"],
  cells: [
    "{rows} {rows|row|rows}, {columns} {columns|column|columns}",
    "{rows} {rows|ligne|lignes}, {columns} {columns|colonne|colonnes}",
  ],
  column: ["column {column}", "colonne {column}"],
  encoding: ["file in {encoding}", "fichier en {encoding}"],
  otherColumns: ["Choose a column ({count})", "Choisir une colonne ({count})"],
  otherSymbols: ["Choose the column of symbols ({count})", "Choisir la colonne des symboles ({count})"],
  otherEncodings: ["Choose an encoding ({count})", "Choisir un codage ({count})"],
  otherReadings: ["Choose a reading ({count})", "Choisir une lecture ({count})"],
  automatic: ["Back to the automatic reading", "Revenir à la lecture automatique"],
  chooseLaws: [
    "This table has more than two laws. Choose p and q.",
    "Ce tableau contient plus de deux lois. Choisissez p et q.",
  ],
  columnOfP: ["Column of p", "Colonne de p"],
  columnOfQ: ["Column of q", "Colonne de q"],
  addFlags: ["To read it another way, add:", "Pour une autre lecture, ajoutez :"],
} as const satisfies Phrases;
