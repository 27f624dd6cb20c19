import 'reflect-metadata';
import { Controller, Get, Header, Module, Param, Query, Res } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { OncaModule, RenderView } from '@onca/nest';
import { htmx, root } from '#files';
import { port, shelf, teaPage } from '#site/data.js';
import * as filters from '#site/filters.js';

@Controller()
class ShopController {
  @Get()
  @RenderView('index')
  index(@Query('q') query?: string) {
    return shelf('NestJS', query);
  }

  @Get('search')
  @RenderView('index#cards')
  search(@Query('q') query?: string) {
    return shelf('NestJS', query);
  }

  @Get('htmx.js')
  @Header('Content-Type', 'text/javascript')
  script(): string {
    return htmx;
  }

  @Get('teas/:slug')
  @RenderView('tea')
  tea(@Param('slug') slug: string, @Res({ passthrough: true }) response: { status(code: number): unknown }) {
    const data = teaPage('NestJS', slug);
    if (!data.tea) response.status(404);
    return data;
  }
}

@Module({
  imports: [OncaModule.forRoot({ root, escape: 'context', imports: filters, stream: true })],
  controllers: [ShopController],
})
class AppModule {}

const app = await NestFactory.create<NestExpressApplication>(AppModule, { logger: ['error'] });
app.setViewEngine('art');
await app.listen(port, '127.0.0.1');
console.log(await app.getUrl());
