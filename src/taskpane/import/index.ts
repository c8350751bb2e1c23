export { usePartStresses } from "./usePartStresses";
