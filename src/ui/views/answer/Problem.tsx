import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { totalSupply } from '../../../engine/market/economy';
import { buyerIndices, type Market } from '../../../engine/market/market';
import { utilityTex } from '../../../engine/utilities/families';
import { formatNumber } from '../../../formats/text/numberText';
import type { Focus } from '../../../worker/focus';
import { Aside, Card } from '../../common/containers/Card';
import { Tex } from '../../common/typesetting/Tex';
import { counted, listed, shortened, subscript } from '../../common/words';

import { colorOf, useInk } from '../../theme/ink';

const MOST_CONSUMERS = 8;
/** With more digits than the finest tolerance needs. */
const stated = (value: number): string => formatNumber(value, 10);

/** The market as an exercise states it, with none of its answers. */
export function Problem({ market, focus }: { market: Market; focus: Focus }): ReactNode {
  const ink = useInk();
  const { goods, consumers } = market;
  const supply = totalSupply(market);
  const buyers = buyerIndices(market);
  return (
    <Card title={shortened(market.title || 'The market', 60)} sx={{ gap: 1.5 }}>
      <div>
        For sale:{' '}
        {listed(
          goods.map((name, good) => `${stated(supply[good])} ${shortened(name)} (x${subscript(good + 1)})`),
          24,
        )}
        .
      </div>
      {buyers.length > MOST_CONSUMERS ? (
        <Aside>The editor has the wealths and tastes of its {counted(buyers.length, 'consumer')}.</Aside>
      ) : (
        buyers.map((index) => {
          const { name, wealth, utility, caps = [] } = consumers[index];
          const limits = caps.flatMap((cap, good) =>
            cap === null ? [] : `${stated(cap)} ${shortened(goods[good])}`,
          );
          return (
            <div key={index}>
              <Box component="b" sx={{ color: colorOf(ink, focus, 'consumers', index) }}>
                {shortened(name)}
              </Box>{' '}
              has {stated(wealth)} to spend
              {limits.length > 0 && `, and may take at most ${listed(limits, 24)}`}.
              <Tex tex={`u = ${utilityTex(utility, goods)}`} />
            </div>
          );
        })
      )}
    </Card>
  );
}
