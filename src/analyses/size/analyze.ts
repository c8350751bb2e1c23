import type { Finding } from "../../finding/finding";
import { analyzeLengths } from "./lengths/analyze";
import { analyzePartSize } from "./part/analyze";
import type { SizeCells, SizeSettings } from "./settings";
import { analyzeVessel } from "./vessel/analyze";

const QUESTIONS = { part: analyzePartSize, lengths: analyzeLengths, vessel: analyzeVessel };

export const analyzeSize = (settings: SizeSettings, cells: SizeCells): Finding =>
  QUESTIONS[settings.question](settings, cells);
