/**
 * The real reply that the effects' `reply` stands for, whose trailers and connection go with it. If they have
 * changed its body, that is the latest of its status, and rather one that they have not used up or dropped.
 */
export function realBehind<Real extends { response: Response }>(
  reply: Response,
  reals: readonly Real[],
): Real | undefined {
  const alike = reals.filter(({ response }) => response.status === reply.status);
  return (
    reals.find(
      ({ response }) => response === reply || (reply.body && response.body === reply.body),
    ) ??
    alike.findLast(({ response }) => !response.bodyUsed) ??
    alike.at(-1)
  );
}
