// The words of lab tables, in English, German, French, Spanish, Japanese and Chinese, a line for each language or two.
// Letter case, accents and punctuation do not count. A word that is missing here leads to a question, so add one only
// if it has no other meaning in a table of specimens.

/** Headers that give a column its role. The whole header must match, but for a unit in brackets. */
export const HEADERS = {
  /** 1 and yes mean a run-out. */
  runOut: `censored, is censored, right censored, runout, runouts, suspended, suspension, suspensions, survived,
    survivors, unbroken, intact, not failed,
    zensiert, Durchläufer, censuré, censurado, suspendido, 打ち切り, 打切り, 未破断, 删失, 截尾`,
  /** 1 and yes mean a failure. */
  failure: `failed, has failed, is failed, is failure, specimen failed, failure flag, did fail, did it fail, did it break,
    event, event observed, failure observed, uncensored, broken, broke, fractured, ruptured,
    破断の有無, 破断有無, ausgefallen, gebrochen, Ereignis, rompu, cassé, événement, roto, fallado, evento, イベント, 事件, 是否失效, 是否断裂`,
  /** As `failure`, but these may also stand over the kind or the place of a failure. */
  fracture: `failure, fail, fracture, rupture, break, Bruch, Ausfall, défaillance, fallo, falla, rotura,
    破断, 故障, 破壊, 失效, 断裂`,
  /** Programs disagree on what 1 means under these. */
  status: `status, test status, state, result, test result, outcome, cens, censor, censoring, censoring type,
    censoring indicator, censor code, event type, failure status, F/S, S/F, F or S, state F or S,
    Zustand, Ergebnis, Zensierung, statut, état, résultat, censure, estado, resultado, censura,
    状態, 結果, 状态, 结果`,
  count: `count, counts, quantity, qty, frequency, freq, n events, number of events, number of failures, number of units,
    number of specimens, number in state, Anzahl, Häufigkeit, Stückzahl, effectif, quantité, fréquence,
    cantidad, frecuencia, 個数, 度数, 数量, 个数, 频数`,
  upper: `upper, upper bound, upper end, obere Grenze, borne supérieure, límite superior, 上限`,
  exclude: `exclude, excluded, exclusion, omit, omitted, invalid, ignore, discard, discarded, reject, rejected,
    ausschließen, ausgeschlossen, ungültig, exclure, exclu, invalide, excluir, excluido, inválido, 除外, 無効, 排除, 剔除, 无效`,
  include: `valid, valid test, valid failure, valid break, validity, include, included, use, used, keep, gültig,
    verwenden, valide, inclure, inclus,
    válido, incluir, incluido, 有効, 採用, 有效`,
  remark: `comment, comments, remark, remarks, note, notes, Bemerkung, Bemerkungen, Kommentar, Anmerkung,
    commentaire, commentaires, remarque, remarques, comentario, comentarios, observaciones, nota, notas,
    備考, コメント, 备注, 注释`,
};

/** A longer header that starts with one of these has that role too, as "Exclude from analysis". */
export const HEADER_STARTS = {
  exclude: `exclude, excluded, exclusion, omit, omitted, reason for exclusion, Ausschluss, Ausschlussgrund, 除外, 剔除`,
  include: `include in, included in`,
};

/** A header made of nothing but these words stands over the specimens' names or numbers. */
export const ID_WORDS = `specimen, sample, coupon, test, piece, bar, fiber, fibre, unit, item, part, run, replicate,
  serial, id, no, nr, num, number, index, name, label, Probe, Proben, Probennummer, Prüfling, Versuch, Nummer, lfd,
  éprouvette, échantillon, essai, numéro, n, d, de, probeta, muestra, espécimen, ensayo,
  試験片, 試験片番号, 試料, 試料番号, 番号, 試片, 試片編號, 編號, 试样, 试样编号, 样品, 样品编号, 编号, 序号`;

/** The two ends of an interval, each alone or with the name of the quantity. */
export const ENDS = {
  start: `start, from, left, von, Beginn, début, desde, inicio, 開始, 开始`,
  end: `end, to, right, bis, Ende, fin, hasta, 終了, 结束`,
};

/** Lots of one material, which design allowables take as batches. A material or a supplier is no batch. */
export const BATCHES = `batch, lot, panel, Charge, Los, lote, ロット, バッチ, 批次, 批号`;

/** A specimen's own sizes. */
export const SIZES = {
  width: `width, breadth, *breite, largeur, ancho, anchura, 幅, 宽, 寬`,
  thickness: `thickness, height, depth, *dicke, *höhe, épaisseur, hauteur, espesor, altura, 厚さ, 厚み, 高さ, 厚度, 高度`,
  diameter: `diameter, *durchmesser, diamètre, diámetro, 直径`,
  span: `span, Stützweite, portée, スパン, 跨距`,
  length: `length, *länge, longueur, longitud, 長さ, 长度, 标距`,
};

/**
 * What a column measures: the first entry that has a word in its header. A * stands for the first part of a compound,
 * as in Biegefestigkeit.
 */
export const MEANINGS = {
  date: `date, Datum, fecha, 日付, 日期`,
  rate: `rate, speed, velocity, *rate, *geschwindigkeit, vitesse, velocidad, tasa, 速度, 速率`,
  strength: `strength, modulus of rupture, MOR, UTS, *festigkeit, résistance, resistencia, 強度, 強さ, 强度`,
  condition: `temperature, temp, ratio, R, humidity, angle, direction, orientation, condition, environment, env, level,
    treatment,
    *temperatur, *verhältnis, *feuchte, Winkel, Richtung, rapport, humidité, temperatura, relación, humedad, ángulo,
    condición, 温度, 湿度, 角度, 応力比, 应力比, 条件, 方向`,
  lot: `lot, batch, group, series, panel, material, supplier, Charge Nr, Los, Gruppe, Serie, groupe, lote, grupo,
    ロット, バッチ, 批次, 批号, 组别`,
  mode: `mode, origin, flaw, defect, Bruchart, Bruchursprung, Ursprung, origine, défaut, modo, origen,
    起点, モード, 模式, 断裂源`,
  life: `life, lives, lifetime, cycle, kilocycle, kcycle, megacycle, reversal, revolution, time, hour, day, month, age, Nf, *lebensdauer, *zyklen, *spielzahl,
    *spiele, *zeit, Stunden, durée, vie, temps, heure, vida, ciclo, tiempo, hora,
    寿命, 繰返し数, 繰り返し数, サイクル, 時間, 循环, 时间`,
  modulus: `modulus, stiffness, *modul, module, módulo, 弾性率, ヤング率, 模量`,
  strain: `strain, elongation, extension, displacement, deflection, stroke, travel, *dehnung, Durchbiegung,
    Weg, Standardweg, Traversenweg, ストローク, déformation, allongement,
    flèche, deformación, alargamiento, ひずみ, 伸び, 変位, 应变, 伸长, 位移`,
  stress: `stress, amplitude, *spannung, contrainte, esfuerzo, tensión, 応力, 应力`,
  force: `force, load, Fmax, Pmax, *kraft, Bruchlast, Höchstlast, fuerza, carga, 荷重, 試験力, 载荷, 负荷, 最大力`,
  length: `${SIZES.length}, ${SIZES.span}`,
  dimension: `${SIZES.width}, ${SIZES.thickness}, ${SIZES.diameter}, area, Querschnitt, 断面積, 面积`,
  property: `mass, density, energy, Masse, *dichte, *energie, *arbeit, densité, masa, densidad, energía, 質量, 密度,
    エネルギー, 质量, 能量`,
};

/** What a cell says of its specimen. The whole cell must match. */
export const MARKS = {
  runOut: `S, C, suspended, suspension, susp, censored, right censored, runout, ran out, RO, survived, survivor,
    unbroken, not broken, no break, intact, unfailed, not failed, no failure, did not fail, did not break, DNF,
    no fracture, not fractured, in service, running, still running, working, still working, operating, in operation,
    Durchläufer, in Betrieb, ohne Bruch, kein Bruch, nicht gebrochen, zensiert, überlebt,
    non rompu, non rompue, censuré, suspendu, en service, survivant, censurado, suspendido, sin rotura, sin fallo,
    no falló, en servicio, intacto, sobrevivió, 未破断, 非破断, 未破壊, 打ち切り, 打切り, 未失效, 未断裂, 未断, 删失, 截尾, 越出`,
  failure: `F, failed, failure, fail, broke, broken, break, fracture, fractured, rupture, ruptured, exact, uncensored,
    not censored,
    Bruch, gebrochen, ausgefallen, Ausfall, rompu, rompue, cassé, défaillance, défaillant, roto, rota, rotura, fallo,
    falla, fallado, 破断, 破壊, 故障, 失效, 断裂, 破坏`,
  yes: `1, true, yes, y, ja, wahr, oui, vrai, sí, verdadero, はい, 有, あり, 有り, 是`,
  no: `0, false, no, n, nein, falsch, non, faux, falso, いいえ, 無, なし, 無し, 否`,
  pass: `pass, passed, bestanden, conforme, aprobado, 合格`,
  valid: `valid, gültig, valide, válido, 有効, 有效`,
  left: `left, left censored`,
  right: `right`,
  interval: `interval, interval censored`,
};

/**
 * Where a fracture started. The whole cell must match. A kind of flaw, such as a pore, and a place that may be either,
 * such as an edge, are left out: only the fractographer knows their population.
 */
export const ORIGINS = {
  VOLUME: `V, vol, volume, volume flaw, internal, interior, bulk, Volumen, Volumenfehler, innen, volumique, interne,
    interno, 内部, 体積, 体积`,
  SURFACE: `S, surf, surface, surface flaw, Oberfläche, Oberflächenfehler, surfacique, superficie, superficial, 表面`,
  UNKNOWN: `U, unknown, unidentified, not identified, undetermined, uncertain, unclear, not found, unbekannt, inconnu,
    inconnue, desconocido, 不明, 未知`,
  OTHER: `other, sonstige, andere, autre, otro, その他, 其他`,
};

/** Within the name of a type of specimen, these say how it was loaded. */
export const LOADINGS = {
  BEND4: `bend4, 4 point, 4point, four point, 4 pt, 4pt, 4PB, 4 PB, 4 Punkt, Vierpunkt, Vierpunktbiegung, 4点, 四点`,
  BEND3: `bend3, 3 point, 3point, three point, 3 pt, 3pt, 3PB, 3 PB, 3 Punkt, Dreipunkt, Dreipunktbiegung, 3点, 三点`,
  "RING-ON-RING": `ring on ring, ROR, double ring, Doppelring`,
  "PISTON-ON-THREE-BALLS": `piston on three balls, piston on 3 balls, P3B`,
  "BALL-ON-THREE-BALLS": `ball on three balls, ball on 3 balls, B3B`,
  "BALL-ON-RING": `ball on ring, BOR`,
  TENSION: `tension, tensile, Zug, Zugprobe, traction, tracción, 引張, 拉伸`,
};

/** Within such a name, these say that it is round. */
export const RODS = `rod, round, cylinder, cylindrical, fiber, fibre, buttonhead, button head, Rundstab, 丸棒`;

/** Within a longer header, these suggest that a 1 is a failure. */
export const FAILURE_HINTS = `fail, failed, failure, break, broke, broken, fracture, fractured, rupture, ruptured, dead,
  death, died, event, observed, delta, *bruch, *ausfall, rompu, rotura, fallo, 破断, 故障, 破壊, 失效, 断裂`;

/** Within a longer remark, these suggest a run-out. */
export const RUN_OUT_HINTS = `runout, run out, ran out, DNF, censored, suspended, survived, unbroken, did not fail,
  did not break, no failure, no fracture, not broken, unfailed, Durchläufer, kein Bruch, ohne Bruch, non rompu,
  sin rotura, 未破断, 未断裂, 未失效`;

/** Within a remark, these leave it open whether the specimen failed. */
export const STOP_HINTS = `stopped, removed, interrupted, terminated, halted, discontinued, aborted, still ok, still on, ongoing,
  no crack, no damage, abgebrochen, gestoppt, ausgebaut, arrêté, interrompu, detenido, interrumpido, 中止, 中断, 停止`;

/** Within a remark, these leave it open whether the specimen counts. */
export const EXCLUSION_HINTS = `invalid, not valid, exclude, excluded, omit, discard, discarded, outlier, reject, rejected,
  ignore, ignored, scrapped, do not use, not used, void test, bad test, ungültig, Ausreißer, aberrant, écarté, écartée,
  rejeté, rejetée, atípico, rechazado, rechazada, 外れ値, 異常値, 無効, 除外, 异常值, 无效`;

/** A remark that starts with one of these leaves its specimen out. */
export const EXCLUSIONS = `invalid, not valid, excluded, exclude, omitted, omit, discarded, discard, do not use,
  ungültig,  ausgeschlossen, verworfen, invalide, non valide, exclu, exclue, inválido, inválida, no válido, excluido, excluida,
  descartado, descartada, anulado, anulada, 作废, 無効, 除外, 无效, 排除, 剔除`;

/** The labels of summary rows. A label may go on, as in "Mean of lot A". */
export const SUMMARIES = {
  mean: `mean, average, avg, xbar, arithmetic mean, Mittelwert, Mittel, Durchschnitt, moyenne, media, promedio, 平均`,
  sd: `SD, std, stdev, stddev, st dev, standard deviation, Standardabweichung, Standardabw, Stabw, écart type, desviación, desv,
    標準偏差, 標準差, 标准差, 标准偏差`,
  cv: `CV, COV, RSD, coefficient of variation, coeff of var, Variationskoeffizient, coefficient de variation,
    coeficiente de variación, 変動係数, 变异系数, 离散系数`,
  median: `median, médiane, mediana, 中央値, 中位数`,
  min: `minimum, mínimo, 最小`,
  max: `maximum, máximo, 最大`,
  n: `number of specimens, sample size`,
  other: `variance, standard error, Weibull modulus, Weibull shape, Weibull scale, characteristic strength, B basis,
    A basis, Varianz, Spannweite, Summe, varianza, 合計, 合计`,
};

/** Labels that are also names of lots or people. They need their number, or their neighbors, to bear them out. */
export const SHORT_SUMMARIES: Partial<Record<keyof typeof SUMMARIES, string>> = {
  mean: `x, µ, MW, moy`,
  sd: `s, σ`,
  cv: `v, ν`,
  min: `min`,
  max: `max`,
  n: `n, count, Anzahl`,
  other: `range, sum, total, SE, 範囲, 范围`,
};

/** Units of life that are no units of time. */
export const CYCLES = `cycle, cycles, kcycles, kilocycles, reversals, Zyklen, Lastspiele, ciclos, 回, 次`;
